<?xml version="1.0" encoding="UTF-8"?>
<!--
  Each module here lists the jars of one Solr release in target/classpath. None inherits from
  the project's pom, which would impose the Lucene, Jetty and Jackson that we compile against.
  They are never released, so their version stays 0.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.solrclir</groupId>
  <artifactId>clir-servers</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <name>Solr CLIR: servers to install into</name>

  <modules>
    <module>oldest</module>
    <module>newest</module>
  </modules>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <solr.version>9.10.1</solr.version>
    <jetty.version>10.0.26</jetty.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Solr's pom pins the versions that its distribution ships. -->
      <dependency>
        <groupId>org.apache.solr</groupId>
        <artifactId>solr-core</artifactId>
        <version>${solr.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.eclipse.jetty</groupId>
        <artifactId>jetty-bom</artifactId>
        <version>${jetty.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <version>${solr.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-servlet</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-rewrite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.http2</groupId>
      <artifactId>http2-server</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
          <executions>
            <execution>
              <phase>pre-integration-test</phase>
              <goals>
                <goal>build-classpath</goal>
              </goals>
              <configuration>
                <outputFile>${project.build.directory}/classpath</outputFile>
                <outputEncoding>UTF-8</outputEncoding>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- There is nothing to format here, but mvn spotless:apply looks for it in every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>

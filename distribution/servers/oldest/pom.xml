<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.solrclir</groupId>
    <artifactId>clir-servers</artifactId>
    <version>0</version>
  </parent>

  <artifactId>clir-server-oldest</artifactId>
  <packaging>pom</packaging>
  <name>Solr CLIR: the oldest Solr</name>

  <properties>
    <solr.version>9.4.0</solr.version>
    <jetty.version>10.0.17</jetty.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

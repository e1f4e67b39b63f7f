<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.solrclir</groupId>
    <artifactId>clir-servers</artifactId>
    <version>0</version>
  </parent>

  <artifactId>clir-server-newest</artifactId>
  <packaging>pom</packaging>
  <name>Solr CLIR: the newest Solr</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

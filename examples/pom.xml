<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.solrclir</groupId>
    <artifactId>solr-clir-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>clir-examples</artifactId>
  <name>Solr CLIR: the library without Solr</name>

  <properties>
    <!-- Not published. -->
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.solrclir</groupId>
      <artifactId>clir-lucene-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.solrclir</groupId>
      <artifactId>clir-dictionaries</artifactId>
    </dependency>
  </dependencies>
</project>

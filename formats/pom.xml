<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.solrclir</groupId>
    <artifactId>solr-clir-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>clir-formats</artifactId>
  <name>Solr CLIR: readers of users' files</name>

  <properties>
    <javadoc.hidden />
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
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
  </dependencies>
</project>

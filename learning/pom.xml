<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.solrclir</groupId>
    <artifactId>solr-clir-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>clir-learning</artifactId>
  <name>Solr CLIR: learning terms from text</name>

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
      <artifactId>clir-lucene-analysis</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

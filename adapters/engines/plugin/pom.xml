<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-engines</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-plugin</artifactId>
  <description>What the plug-ins share: from an index's settings to a Lucene filter</description>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-lucene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <version>9.12.3</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

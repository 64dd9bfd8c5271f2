<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-lexicon</artifactId>
  <description>Entries and their inflection</description>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-text</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

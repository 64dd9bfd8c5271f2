<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-compiler</artifactId>
  <description>Compiles a language folder</description>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-training</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-families</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-database</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

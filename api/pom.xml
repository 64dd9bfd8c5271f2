<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-api</artifactId>
  <description>The class Wortbaum, the way into the library</description>

  <dependencies>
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
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-sentences</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-engines</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-elasticsearch</artifactId>
  <description>The plug-in for Elasticsearch</description>

  <properties>
    <engine>elasticsearch</engine>
    <engine.version>${elasticsearch.version}</engine.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- What is compiled against this version, with Java 17, runs in the next major one too. -->
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>8.19.4</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

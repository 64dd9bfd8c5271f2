<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-engines</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-opensearch</artifactId>
  <description>The plug-in for OpenSearch</description>

  <properties>
    <engine>opensearch</engine>
    <engine.version>${opensearch.version}</engine.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.version}</version>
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

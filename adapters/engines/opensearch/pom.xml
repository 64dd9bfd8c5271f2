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
    <!-- What is compiled against this version, with Java 17, runs in the next major one too. -->
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>2.19.3</version>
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
        <executions>
          <!-- OpenSearch reads a range of versions from 2.13 on. -->
          <execution>
            <id>major-2</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>wortbaum-${project.version}-opensearch-2.x</finalName>
              <additionalProperties>
                <serves>dependencies={ opensearch: "^2.13.0" }</serves>
              </additionalProperties>
            </configuration>
          </execution>
          <!-- OpenSearch reads this kind of range from 3.2 on. Before 3.4, none may end at 4.0.0. -->
          <execution>
            <id>major-3</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>wortbaum-${project.version}-opensearch-3.x</finalName>
              <additionalProperties>
                <serves>opensearch.version=[3.0.0,3.99.0]</serves>
              </additionalProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

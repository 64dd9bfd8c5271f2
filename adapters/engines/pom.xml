<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wortbaum-engines</artifactId>
  <description>Wortbaum in search engines; built only with -Pengines</description>
  <packaging>pom</packaging>

  <modules>
    <module>plugin</module>
    <module>opensearch</module>
    <module>elasticsearch</module>
    <module>elasticsearch-stable</module>
    <module>tests</module>
  </modules>

  <properties>
    <!-- These versions get a zip of their own, and the tests start them. -->
    <opensearch.version>2.19.3</opensearch.version>
    <elasticsearch.version>8.19.4</elasticsearch.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <!-- The engines refuse a class that is in two jars, as our package-info is. So ours become one.
             Parsing words needs no other library. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
              <configuration>
                <outputFile>${project.build.directory}/analysis-wortbaum.jar</outputFile>
                <createDependencyReducedPom>false</createDependencyReducedPom>
                <artifactSet>
                  <includes>
                    <include>org.wortbaum:*</include>
                  </includes>
                </artifactSet>
                <filters>
                  <filter>
                    <artifact>*:*</artifact>
                    <excludes>
                      <exclude>META-INF/**</exclude>
                      <exclude>**/package-info.class</exclude>
                      <exclude>org/wortbaum/models/*/families/**</exclude>
                      <exclude>org/wortbaum/models/*/sources/**</exclude>
                      <exclude>org/wortbaum/models/*/treebank/**</exclude>
                      <exclude>org/wortbaum/models/*/default.model</exclude>
                      <exclude>org/wortbaum/models/*/lemmas.bin</exclude>
                    </excludes>
                  </filter>
                </filters>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
          <configuration>
            <appendAssemblyId>false</appendAssemblyId>
            <attach>false</attach>
            <descriptors>
              <descriptor>../src/zip.xml</descriptor>
            </descriptors>
          </configuration>
          <executions>
            <execution>
              <id>one-version</id>
              <phase>package</phase>
              <goals>
                <goal>single</goal>
              </goals>
              <configuration>
                <finalName>wortbaum-${project.version}-${engine}-${engine.version}</finalName>
                <additionalProperties>
                  <serves>${engine}.version=${engine.version}</serves>
                </additionalProperties>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

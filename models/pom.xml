<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wortbaum</groupId>
    <artifactId>wortbaum-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wortbaum-models</artifactId>
  <description>The German and English models, and the parser with them</description>

  <properties>
    <!-- true: the attested words are not parsed and stored. -->
    <wortbaum.noTrees>false</wortbaum.noTrees>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wortbaum</groupId>
      <artifactId>wortbaum-builder</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The data's licences ask that its credits travel with it. -->
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>compile-models</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-Xms2g</argument>
                <argument>-Xmx2g</argument>
                <!-- What survives one collection mostly stays, so the old space gets the room. -->
                <argument>-Xmn320m</argument>
                <argument>-XX:SurvivorRatio=300</argument>
                <argument>-XX:-UseAdaptiveSizePolicy</argument>
                <argument>-XX:+AlwaysTenure</argument>
                <argument>-XX:+UseParallelGC</argument>
                <argument>-XX:+IgnoreUnrecognizedVMOptions</argument>
                <!-- Only Linux has this. -->
                <argument>-XX:+UseTransparentHugePages</argument>
                <!-- Less inlining and work on loops: the compiler then leaves the cores to the work. -->
                <argument>-XX:MaxInlineLevel=6</argument>
                <argument>-XX:FreqInlineSize=80</argument>
                <argument>-XX:InlineSmallCode=500</argument>
                <argument>-XX:LoopUnrollLimit=0</argument>
                <argument>-XX:LoopOptsCount=5</argument>
                <argument>-Dwortbaum.noTrees=${wortbaum.noTrees}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.wortbaum.internal.builder.ModelBuilder</argument>
                <argument>${project.basedir}/src/main/data</argument>
                <argument>${project.build.directory}</argument>
                <argument>de</argument>
                <argument>en</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Inflating the model would take longer than all the rest of a start. -->
          <archive>
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <!-- The sources of a model are its rules, word lists and trees. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/main/data</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/analysis-wortbaum.jar</source>
    </file>
    <file>
      <source>src/zip/stable-plugin-descriptor.properties</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>src/zip/named_components.json</source>
    </file>
    <file>
      <source>../../../LICENSE</source>
    </file>
    <file>
      <source>../../../NOTICE</source>
    </file>
  </files>
</assembly>

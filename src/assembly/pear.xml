<?xml version="1.0" encoding="UTF-8"?>
<!-- The pipeline as a PEAR, with all that it needs but UIMA itself. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>pear</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/assembly/install.xml</source>
      <outputDirectory>metadata</outputDirectory>
      <filtered>true</filtered>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>descriptors</directory>
      <outputDirectory>desc</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.apache.uima:uimaj-core</exclude>
        <exclude>org.slf4j:*</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>me.tongfei:*</exclude>
        <exclude>com.fasterxml.jackson.core:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>

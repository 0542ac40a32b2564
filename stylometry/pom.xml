<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stylotrim</groupId>
    <artifactId>stylotrim</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stylometry</artifactId>
  <description>Recipes, author clusters, outlier sources, attribution and the report</description>

  <dependencies>
    <dependency>
      <groupId>org.stylotrim</groupId>
      <artifactId>bregman-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stylotrim</groupId>
      <artifactId>corpus-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stylotrim</groupId>
      <artifactId>paper</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>

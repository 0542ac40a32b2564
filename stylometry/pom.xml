<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stylotrim</groupId>
    <artifactId>stylotrim</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stylometry</artifactId>
  <description>The Java API: author clusters, outlier sources and attribution</description>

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
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../corpora</directory>
        <targetPath>corpora</targetPath>
        <includes>
          <include>*.csv</include>
          <include>*.tsv</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>

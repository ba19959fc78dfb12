<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relayloop</groupId>
    <artifactId>relayloop</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>input</artifactId>
  <description>Documents that users write: their places, keys, quantities and errors</description>

  <dependencies>
    <dependency>
      <groupId>org.relayloop</groupId>
      <artifactId>relay-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relayloop</groupId>
      <artifactId>host</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relayloop</groupId>
    <artifactId>relayloop</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>loop</artifactId>
  <description>The closed loop: links to the relays, costs, checks of the premises, and replay</description>

  <dependencies>
    <dependency>
      <groupId>org.relayloop</groupId>
      <artifactId>cosim-config</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relayloop</groupId>
      <artifactId>records</artifactId>
    </dependency>
  </dependencies>
</project>

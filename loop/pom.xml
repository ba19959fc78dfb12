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
    <dependency>
      <groupId>org.relayloop</groupId>
      <artifactId>host</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-support</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- This module has tests enough to repay a second Java. -->
    <profile>
      <id>quick-tests</id>
      <properties>
        <forkCount>2</forkCount>
      </properties>
    </profile>
  </profiles>
</project>

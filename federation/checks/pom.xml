<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tandemgraph</groupId>
    <artifactId>tandem-federation</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tandem-checks</artifactId>
  <description>Schema diff, field usage, and whether a change would break a client.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tandemgraph</groupId>
      <artifactId>tandem-language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.graphql-java</groupId>
      <artifactId>graphql-java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

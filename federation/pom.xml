<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tandemgraph</groupId>
    <artifactId>tandem</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tandem-federation</artifactId>
  <description>GraphQL federation, with no knowledge of Kubernetes.</description>
  <packaging>pom</packaging>

  <modules>
    <module>language</module>
    <module>composition</module>
    <module>checks</module>
    <module>connectors</module>
    <module>architecture</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <id>no-kubernetes</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>Nothing under federation/ may know Kubernetes.</message>
                  <excludes>
                    <exclude>io.fabric8</exclude>
                    <exclude>io.kubernetes</exclude>
                    <exclude>io.javaoperatorsdk</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

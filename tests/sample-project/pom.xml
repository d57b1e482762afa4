<?xml version="1.0" encoding="UTF-8"?>
<!-- Every tool must turn these sources into those in expected. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>depot</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.stet</groupId>
        <artifactId>stet-maven-plugin</artifactId>
        <version>0.5.0</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

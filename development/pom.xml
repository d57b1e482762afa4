<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.stet</groupId>
  <artifactId>stet-development</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>Builds the benchmark and the tests on real code with plain Maven, without an Eclipse target.</description>

  <modules>
    <module>../tools</module>
    <module>benchmark</module>
    <module>../tests/real-code</module>
  </modules>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.stet</groupId>
    <artifactId>stet-eclipse</artifactId>
    <version>0.5.0</version>
    <relativePath>../../target-platform</relativePath>
  </parent>
  <artifactId>dev.stet.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>

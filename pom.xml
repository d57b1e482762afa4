<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.stet</groupId>
  <artifactId>stet</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The Eclipse Java formatter, except that it leaves deliberate layouts alone.</description>
  <licenses>
    <license>
      <name>EPL-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>tools</module>
    <module>target-platform</module>
    <module>bundles/dev.stet.core</module>
    <module>bundles/dev.stet.ui</module>
    <module>features/dev.stet.feature</module>
    <module>update-site</module>
    <module>tools/sandbox/opener</module>
    <module>tools/sandbox</module>
    <module>tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <stet.root>${maven.multiModuleProjectDirectory}</stet.root>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <inherited>false</inherited>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>bundles</directory>
                <directory>tests</directory>
                <directory>tools</directory>
              </sourceDirectories>
              <includes>**/src/**/*.java</includes>
              <excludes>**/target/**,sample-project/**</excludes>
              <consoleOutput>true</consoleOutput>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.stet</groupId>
    <artifactId>stet</artifactId>
    <version>0.4.0</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>stet-eclipse</artifactId>
  <packaging>pom</packaging>
  <description>Parent of the Tycho modules. It stands apart so that the tools build without Tycho.</description>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <eclipse.release>2023-12</eclipse.release>
    <eclipse.java>JavaSE-17</eclipse.java>
    <compiler.settings>${stet.root}/config/compiler.prefs</compiler.settings>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <!-- The POMs of Eclipse 2023-12 ask for a version that was never published. -->
        <groupId>xml-apis</groupId>
        <artifactId>xml-apis-ext</artifactId>
        <version>1.3.04</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${stet.root}/target-platform/${eclipse.release}.target</file>
          </target>
          <executionEnvironment>${eclipse.java}</executionEnvironment>
          <environments>
            <environment>
              <os>linux</os>
              <ws>gtk</ws>
              <arch>x86_64</arch>
            </environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${compiler.settings}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>2026-06</id>
      <properties>
        <eclipse.release>2026-06</eclipse.release>
        <eclipse.java>JavaSE-21</eclipse.java>
      </properties>
    </profile>
  </profiles>
</project>

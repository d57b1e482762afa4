<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.stet</groupId>
    <artifactId>stet</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>stet-vscode</artifactId>
  <packaging>pom</packaging>
  <description>The VS Code extension. It has no code of its own, so packing it is zipping it.</description>

  <!-- For the order of the build. -->
  <dependencies>
    <dependency>
      <groupId>dev.stet</groupId>
      <artifactId>dev.stet.ls</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="target/vsix"/>
                <delete file="target/stet.vsix"/>
                <filter token="version" value="${project.version}"/>
                <copy todir="target/vsix/extension" filtering="true" encoding="UTF-8">
                  <fileset dir="extension"/>
                </copy>
                <copy file="package/extension.vsixmanifest" todir="target/vsix" filtering="true" encoding="UTF-8"/>
                <copy file="package/content-types.xml" tofile="target/vsix/[Content_Types].xml"/>
                <copy file="../../LICENSE" tofile="target/vsix/extension/LICENSE.txt"/>
                <copy file="../../bundles/dev.stet.core/target/dev.stet.core-${project.version}.jar" todir="target/vsix/extension/bundles"/>
                <copy file="../../bundles/dev.stet.ls/target/dev.stet.ls-${project.version}.jar" todir="target/vsix/extension/bundles"/>
                <zip basedir="target/vsix" destfile="target/stet.vsix" filesonly="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.stet</groupId>
    <artifactId>stet-eclipse</artifactId>
    <version>0.5.0</version>
    <relativePath>../target-platform</relativePath>
  </parent>
  <artifactId>stet-tests</artifactId>
  <packaging>pom</packaging>
  <description>Parent of the tests that run inside Eclipse.</description>

  <modules>
    <module>dev.stet.core.tests</module>
    <module>dev.stet.ui.tests</module>
  </modules>

  <properties>
    <compiler.settings>${stet.root}/config/test-compiler.prefs</compiler.settings>
    <!-- Cases for each property test, and the seed of the first. -->
    <stet.cases>300</stet.cases>
    <stet.seed>1</stet.seed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Inside the checkout, the tests' projects would get the Stet settings of its top folder. -->
          <osgiDataDirectory>${java.io.tmpdir}/stet-tests-${user.name}/${project.basedir}</osgiDataDirectory>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <stet.root>${stet.root}</stet.root>
            <stet.cases>${stet.cases}</stet.cases>
            <stet.seed>${stet.seed}</stet.seed>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

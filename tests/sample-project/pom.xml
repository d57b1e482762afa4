<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse, the command line and Maven must all turn src into expected. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.stet</groupId>
        <artifactId>stet-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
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

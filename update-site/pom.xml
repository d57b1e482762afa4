<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.stet</groupId>
    <artifactId>stet-eclipse</artifactId>
    <version>0.5.0</version>
    <relativePath>../target-platform</relativePath>
  </parent>
  <artifactId>stet-update-site</artifactId>
  <packaging>eclipse-repository</packaging>

  <profiles>
    <profile>
      <id>signed</id>
      <activation>
        <property>
          <name>env.STET_SIGNING_KEY</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-gpg-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign-p2-artifacts</goal>
                </goals>
                <configuration>
                  <!-- Bouncy Castle reads the key from a file, so no keyring is needed. -->
                  <signer>bc</signer>
                  <secretKeys>${env.STET_SIGNING_KEY}</secretKeys>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

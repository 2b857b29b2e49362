<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ravine-integration-tests</artifactId>
  <description>Tests of the bundles together: in plain Java, in Felix, and through the distribution.</description>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>ravine-distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.example.penalty</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ravine.example</groupId>
      <artifactId>pdhg</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <!-- This only orders the build. On the class path, every engine of the other tests would offer it. -->
      <type>pom</type>
    </dependency>
    <!-- A stock Felix, as an operator runs it. -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.main</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.fileinstall</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <!-- These tests solve thousands of models, which repays the optimizing compiler. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=4</argLine>
        </configuration>
      </plugin>
      <!-- Classes named *IT need the packaged distribution. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- They mostly wait for a process, so two run at once. -->
          <forkCount>2</forkCount>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <junit.jupiter.execution.timeout.default>3m</junit.jupiter.execution.timeout.default>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The standalone examples inherit no lint, so Error Prone and NullAway read their sources here. -->
    <profile>
      <id>lint</id>
      <dependencies>
        <dependency>
          <groupId>org.ravine</groupId>
          <artifactId>org.ravine.api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/../../examples/solver-bundle/src/main/java</root>
                    <root>${project.basedir}/../../examples/plain-java/src/main/java</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/linted-examples</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

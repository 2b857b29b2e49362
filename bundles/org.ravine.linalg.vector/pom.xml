<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.ravine.linalg.vector</artifactId>
  <description>The dense kernels on the Vector API.</description>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <argLine>--add-modules jdk.incubator.vector</argLine>
    <!-- An incubator module always draws a warning. -->
    <lint.failOnWarning>false</lint.failOnWarning>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Newer JDKs hide the incubator module of an older release. -->
          <release combine.self="override"/>
          <source>17</source>
          <target>17</target>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.ravine.editing</artifactId>
  <description>What editors need, without a user interface.</description>

  <properties>
    <!-- These tests run much code briefly, so the optimizing compiler would cost more time than it saves. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.solver.simplex</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.solver.interior</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.solver.penalty</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.penalty.h2</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

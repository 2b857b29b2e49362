<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ravine-ide</artifactId>
  <packaging>pom</packaging>
  <description>The Eclipse plugin, with the engine and the solvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>ravine-core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>ravine-solvers</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.eclipse</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ravine-solvers</artifactId>
  <packaging>pom</packaging>
  <description>The built-in solvers, penalty functions and kernels.</description>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.solver.penalty</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.solver.ojalgo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.penalty.h1</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.penalty.h2</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.penalty.h3</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.linalg.vector</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

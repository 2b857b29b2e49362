<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ravine</groupId>
    <artifactId>ravine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.ravine.linalg</artifactId>
  <description>Orderings, the supernodal factorization, the Newton system and portable dense kernels.</description>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>org.ravine.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

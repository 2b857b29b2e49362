<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ravine.example</groupId>
  <artifactId>plain-java</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>A program that uses Ravine as a library, with no OSGi.</description>

  <properties>
    <ravine.version>1.0.0-SNAPSHOT</ravine.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- The versions of other libraries that Ravine is built with. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.ravine</groupId>
        <artifactId>target-platform</artifactId>
        <version>${ravine.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>ravine-core</artifactId>
      <version>${ravine.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.ravine</groupId>
      <artifactId>ravine-solvers</artifactId>
      <version>${ravine.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <!-- mvn -q compile exec:java, and -Dexec.args=MODEL for a file. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>org.ravine.example.plain.Bakery</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

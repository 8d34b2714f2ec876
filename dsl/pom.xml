<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laydown</groupId>
    <artifactId>laydown-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>laydown-dsl</artifactId>
  <name>Laydown dsl</name>
  <description>The .site language: grammar, validation, compiler, table readers and editor services.</description>

  <dependencies>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

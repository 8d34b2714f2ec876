<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laydown</groupId>
    <artifactId>laydown-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>laydown-cli</artifactId>
  <name>Laydown cli</name>
  <description>The laydown command.</description>

  <dependencies>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laydown</groupId>
    <artifactId>laydown-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>laydown-dsl-ui</artifactId>
  <name>Laydown Eclipse plug-in</name>
  <description>The editor, launching and result views: the bundle org.laydown.ui.</description>

  <dependencies>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <!-- Their libraries are private to the bundle org.laydown.core, so they are hidden here too. -->
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-solver</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-report</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-dsl</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>src/main/resources/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

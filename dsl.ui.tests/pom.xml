<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laydown</groupId>
    <artifactId>laydown-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>laydown-dsl-ui-tests</artifactId>
  <name>Laydown workbench tests</name>
  <description>Tests in a live Eclipse, on the plug-in as installed from the update site.</description>

  <properties>
    <skipTests>false</skipTests>
    <workbench.platform>${project.basedir}/../platform</workbench.platform>
    <!-- The Java that runs Eclipse. -->
    <workbench.java>${java.home}</workbench.java>
    <!-- Which tests to run: Class or Class#method, with * and commas. -->
    <workbench.test>*</workbench.test>
    <!-- Whether it is a failure when there is no display. -->
    <workbench.required>false</workbench.required>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-update-site</artifactId>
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
      <artifactId>laydown-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.laydown</groupId>
      <artifactId>laydown-dsl-ui</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.junit,org.opentest4j,org.assertj,net.bytebuddy</includeGroupIds>
              <outputFile>${project.build.directory}/junit.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>workbench</id>
            <phase>integration-test</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <mainClass>org.laydown.ui.runner.WorkbenchTests</mainClass>
              <arguments>
                <argument>${project.basedir}/..</argument>
                <argument>${laydown.shared}</argument>
                <argument>${workbench.platform}</argument>
                <argument>${workbench.java}</argument>
                <argument>${workbench.test}</argument>
                <argument>${workbench.required}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests-not-compiled</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <skipTests>true</skipTests>
      </properties>
    </profile>
    <!-- The same plug-in, built against the pinned platform, is tested on the newer one. -->
    <profile>
      <id>newer-platform</id>
      <properties>
        <workbench.platform>${project.basedir}/../platform/newer</workbench.platform>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.laydown</groupId>
          <artifactId>laydown-platform-newer</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

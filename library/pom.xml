<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reword</groupId>
    <artifactId>reword-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>reword</artifactId>
  <name>Reword</name>
  <description>Find-and-replace for prose that knows grammar and markup.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-documents</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-grammar</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-learning</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- The interfaces to implement are declared in the core, which calls them. -->
          <sourcepath>${project.build.sourceDirectory}:${project.basedir}/../core/src/main/java</sourcepath>
          <sourceFileIncludes>
            <include>dev/reword/*.java</include>
            <include>dev/reword/spi/*.java</include>
          </sourceFileIncludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>with-tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.reword</groupId>
          <artifactId>reword-testing</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

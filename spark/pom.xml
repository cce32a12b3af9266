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

  <artifactId>reword-spark</artifactId>
  <name>Reword for Spark</name>
  <description>Column functions, SQL functions and a job for Apache Spark 4.</description>

  <properties>
    <main.class>dev.reword.spark.job.RewordJob</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spark.java.options}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <spark.java.options>${spark.java.options}</spark.java.options>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.reword.spark.job</excludePackageNames>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/reword-spark.jar</outputFile>
          <artifactSet>
            <excludes>
              <exclude>org.slf4j:*</exclude>
            </excludes>
          </artifactSet>
          <!-- Spark and Hadoop bring other versions of these, and theirs come first. -->
          <relocations>
            <relocation>
              <pattern>org.apache.commons</pattern>
              <shadedPattern>dev.reword.shaded.org.apache.commons</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.snakeyaml</pattern>
              <shadedPattern>dev.reword.shaded.org.snakeyaml</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.jsoup</pattern>
              <shadedPattern>dev.reword.shaded.org.jsoup</shadedPattern>
            </relocation>
            <relocation>
              <pattern>picocli</pattern>
              <shadedPattern>dev.reword.shaded.picocli</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

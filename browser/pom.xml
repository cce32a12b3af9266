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

  <artifactId>reword-browser</artifactId>
  <name>Reword browser</name>
  <description>The engine, the rule readers and the grammar, compiled to JavaScript.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reword</groupId>
      <artifactId>reword-core</artifactId>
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
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-extension-spi</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>dev.reword.browser.ScriptEngine</mainClass>
              <targetType>JAVASCRIPT</targetType>
              <jsModuleType>COMMON_JS</jsModuleType>
              <targetDirectory>${project.build.directory}/js</targetDirectory>
              <targetFileName>engine.js</targetFileName>
              <minifying>true</minifying>
              <optimizationLevel>ADVANCED</optimizationLevel>
              <strict>true</strict>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>assemble-scripts</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="extension" location="target/extension"/>
                <delete dir="${extension}"/>
                <!-- As one function, which the userscript can also hand to a worker. -->
                <concat destfile="${extension}/engine.js" encoding="UTF-8">
                  <header>function rewordEngine() { const exports = {};&#10;</header>
                  <file file="target/js/engine.js"/>
                  <footer>&#10;return exports; }&#10;</footer>
                </concat>
                <copy todir="${extension}" flatten="true">
                  <fileset dir="src/main/js" includes="page/* host/* extension/*"/>
                  <fileset dir=".." includes="LICENSE NOTICE"/>
                </copy>
                <java classname="dev.reword.browser.tables.ShippedTables" classpathref="maven.compile.classpath"
                    fork="true" failonerror="true">
                  <arg file="${extension}/tables"/>
                </java>
                <replace file="${extension}/manifest.json" token="@version@" value="${project.version}"/>
                <zip destfile="target/reword-extension.zip" basedir="${extension}"/>
                <concat destfile="target/classes/dev/reword/browser/userscript/program.js" encoding="UTF-8">
                  <fileset dir="src/main/js" includes="page/* host/* userscript/*" excludes="**/main.js"/>
                  <file file="${extension}/engine.js"/>
                  <file file="src/main/js/userscript/main.js"/>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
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
        <!-- What the compiled engine is compared with. -->
        <dependency>
          <groupId>dev.reword</groupId>
          <artifactId>reword</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>tools.jackson.core</groupId>
          <artifactId>jackson-databind</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.webjars.npm</groupId>
          <artifactId>react</artifactId>
          <version>18.3.1</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.webjars.npm</groupId>
          <artifactId>react-dom</artifactId>
          <version>18.3.1</version>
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

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.filon</groupId>
    <artifactId>filon-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>filon-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Filon distribution</name>
  <description>An archive that runs the command line with nothing but Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- filon.jar holds no code. Its manifest points "java -jar" at the jars in lib. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>launcher</classifier>
              <archive>
                <manifest>
                  <mainClass>org.filon.cli.Main</mainClass>
                  <addClasspath>true</addClasspath>
                  <classpathPrefix>lib/</classpathPrefix>
                </manifest>
              </archive>
              <classesDirectory>${project.basedir}/..</classesDirectory>
              <includes>
                <include>LICENSE</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/archive.xml</descriptor>
              </descriptors>
              <finalName>filon-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

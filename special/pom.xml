<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.filon</groupId>
    <artifactId>filon-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>filon-special</artifactId>
  <name>Filon special</name>
  <description>Exact phases and the special functions that kernels need.</description>

  <dependencies>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>

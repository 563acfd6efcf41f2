<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.filon</groupId>
    <artifactId>filon-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>filon-integration-tests</artifactId>
  <name>Filon integration tests</name>
  <description>Tests of the library that need every kernel. Not published.</description>

  <properties>
    <japicmp.skip>true</japicmp.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-polynomial</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-singular</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-hankel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-bessel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-formula</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

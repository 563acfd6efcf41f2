<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.filon</groupId>
    <artifactId>filon-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>filon-scattering</artifactId>
  <name>Filon scattering</name>
  <description>High-frequency scattering by a sound-soft screen.</description>

  <dependencies>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-special</artifactId>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-hankel</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-kernels-polynomial</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-zdense</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>

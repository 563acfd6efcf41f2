<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.filon</groupId>
    <artifactId>filon-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>filon-kernels-bessel</artifactId>
  <name>Filon Bessel kernels</name>
  <description>The Bessel and Airy kernels, cosine-phase, and the kernels with a complex wavenumber.</description>

  <dependencies>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-special</artifactId>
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
      <groupId>org.filon</groupId>
      <artifactId>filon-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.filon</groupId>
      <artifactId>filon-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

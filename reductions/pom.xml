<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>whittle-reductions</artifactId>
  <description>The hardness reductions and their validation</description>

  <properties>
    <mutation.classes>org.whittle.reductions.internal.Trial</mutation.classes>
    <mutation.tests>org.whittle.reductions.Re*</mutation.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-search</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The built-in gadgets are also examples of gadget files. -->
      <resource>
        <directory>../examples/gadgets</directory>
        <includes>
          <include>ss.yaml</include>
          <include>cns.yaml</include>
          <include>scss-three-values.yaml</include>
        </includes>
        <targetPath>org/whittle/reductions/internal/gadget</targetPath>
      </resource>
    </resources>
  </build>
</project>

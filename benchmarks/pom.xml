<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>whittle-benchmarks</artifactId>
  <description>Baselines, peers and the measurements in the docs; not shipped</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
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
      <groupId>org.whittle</groupId>
      <artifactId>whittle-reductions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-experiments</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-core</artifactId>
      <type>test-jar</type>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-parsers</artifactId>
      <version>4.10.17</version>
      <exclusions>
        <!-- Asked for as a version range, which would make the build depend on the day. -->
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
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
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.whittle,com.google.ortools</excludeGroupIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>whittle-search</artifactId>
  <description>Longest and shortest sequences, and solving</description>

  <properties>
    <mutation.classes>org.whittle.search.Optimum,org.whittle.search.Goal,org.whittle.search.Solver,*.Scheduler*,*.Theorems,*.OverallIncumbent,*.StateSpaceSearch,*.PartIncumbents,*.Incumbent,*.LazyOrdering*,*.Sat4jBackend*,*.CoreGuided*,*.CpSatBackend*</mutation.classes>
    <mutation.tests>org.whittle.search.*</mutation.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>whittle-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- Its OPB reader checks the exported models. -->
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.pb</artifactId>
      <version>2.3.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The engines' contract, which the campaign runs beside the certificates'. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/whittle/search/EngineContract.class</include>
                <include>org/whittle/search/EngineContract$*.class</include>
                <include>org/whittle/search/Exhaustive.class</include>
                <include>org/whittle/search/Tunings.class</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

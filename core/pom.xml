<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>whittle-core</artifactId>
  <description>Instances, rules, the elimination loop, the checker and solution lifting</description>

  <properties>
    <mutation.classes>org.whittle.core.Checker,org.whittle.core.Elimination,org.whittle.core.Sequence,org.whittle.core.internal.check.*</mutation.classes>
    <mutation.tests>org.whittle.core.*</mutation.tests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- Random instances and exhaustive oracles, which the other modules' tests share. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/whittle/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.poreline</groupId>
    <artifactId>poreline-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>well-io</artifactId>
  <name>Poreline well files</name>
  <description>Makes the engine's wells of the files that las-io reads.</description>

  <dependencies>
    <dependency>
      <groupId>org.poreline</groupId>
      <artifactId>las-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.poreline</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

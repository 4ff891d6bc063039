<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ucimux</groupId>
    <artifactId>ucimux-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ucimux-scenario</artifactId>
  <description>Readers of scenarios and RRC logs; writers of decisions</description>

  <dependencies>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-golden-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
  </dependencies>
</project>

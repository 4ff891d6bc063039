<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ucimux</groupId>
    <artifactId>ucimux-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ucimux-stimulus</artifactId>
  <description>Random configurations and slots, for simulation, test vectors and the self-test on a board</description>

  <dependencies>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-golden-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ucimux</groupId>
    <artifactId>ucimux-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ucimux-sim-harness</artifactId>
  <description>The Verilator runner, random slots and co-simulation</description>

  <dependencies>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-hw-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-fpga</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-scenario</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
  </dependencies>
</project>

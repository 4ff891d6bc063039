<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ucimux</groupId>
    <artifactId>ucimux-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ucimux-cli</artifactId>
  <description>The ucimux command</description>

  <dependencies>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-golden-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-scenario</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-hw-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-sim-harness</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <!-- It shrinks mismatches; the parent's test scope would leave it off the class path. -->
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <!-- The launcher runs with this class path. -->
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

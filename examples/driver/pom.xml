<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of your own that uses the driver. docs/install.md says how to build and run it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>scheduler</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <ucimux.version>0.1.0</ucimux.version>
    <!-- Where the libraries' archive is unpacked: by default, beside the full one. -->
    <ucimux.libraries>${project.basedir}/../../../ucimux-libraries-${ucimux.version}</ucimux.libraries>
  </properties>

  <repositories>
    <repository>
      <id>ucimux</id>
      <url>file://${ucimux.libraries}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>dev.ucimux</groupId>
      <artifactId>ucimux-fpga</artifactId>
      <version>${ucimux.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>scheduler</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifest>
              <mainClass>com.example.Scheduler</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>dependency/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

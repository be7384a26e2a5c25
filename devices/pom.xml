<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fcpad</groupId>
    <artifactId>fcpad-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fcpad-devices</artifactId>

  <dependencies>
    <dependency>
      <groupId>fcpad</groupId>
      <artifactId>fcpad-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The launcher compiles no tests, so it has no test jar to depend on. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>fcpad</groupId>
          <artifactId>fcpad-formats</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

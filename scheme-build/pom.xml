<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lambent</groupId>
    <artifactId>scheme-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>scheme-build</artifactId>
  <name>Lambent build tools</name>
  <description>Generates the dispatch tables and the index of the standard library. Used only while scheme-core is built.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Packed into the calculation module's jar, where install:install-file finds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.gusset</groupId>
  <artifactId>gusset-calc</artifactId>
  <version>${project.version}</version>
  <description>Gusset's calculation module, with its catalogue of methods and problems.</description>
  <dependencies>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>${fastcsv.version}</version>
    </dependency>
  </dependencies>
</project>

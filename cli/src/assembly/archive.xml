<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <!-- The id ends the file's name: lariat-VERSION.tar.gz. -->
  <id>${project.version}</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <baseDirectory>lariat-${project.version}</baseDirectory>

  <files>
    <file>
      <source>src/dist/bin/lariat</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/dist/bin/lariat.bat</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/dist/plugins/README.txt</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
    <file>
      <source>src/main/sh/launch.sh</source>
      <outputDirectory>app</outputDirectory>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/lariat.jar</source>
      <outputDirectory>app</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/lariat.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/main/jvm</directory>
      <outputDirectory>app</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>*.md</include>
        <include>docs/**</include>
        <include>examples/*.*</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>app/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>

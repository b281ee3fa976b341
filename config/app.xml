<!-- Run by mvn -Pdist, once target/shadelab.jar is built. -->
<project default="app">
  <target name="app">
    <delete dir="target/dist"/>
    <!-- jpackage takes everything in its input folder, and builds only for the system it runs on. -->
    <copy file="target/shadelab.jar" todir="target/app-input" overwrite="true"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --name Shadelab --app-version ${version}"/>
      <arg line="--input target/app-input --main-jar shadelab.jar --dest target/dist"/>
      <arg line="--add-modules java.desktop,java.logging,java.sql,jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.zipfs"/>
    </exec>
  </target>
</project>

<!-- Run by mvn -Pdist, once target/shadelab.jar is built. -->
<project default="dist">
  <!-- The same jar with another system's JavaFX in place of this one's. -->
  <macrodef name="jar-for">
    <attribute name="system"/>
    <attribute name="classifier"/>
    <sequential>
      <zip destfile="target/dist/shadelab-@{system}.jar" duplicate="preserve">
        <zipfileset src="target/shadelab.jar" excludes="javafx/** com/sun/** *.so *.dll *.dylib"/>
        <zipfileset src="target/javafx/javafx-base-${javafx}-@{classifier}.jar" excludes="META-INF/** module-info.class"/>
        <zipfileset src="target/javafx/javafx-graphics-${javafx}-@{classifier}.jar" excludes="META-INF/** module-info.class"/>
        <zipfileset src="target/javafx/javafx-controls-${javafx}-@{classifier}.jar" excludes="META-INF/** module-info.class"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="dist">
    <delete dir="target/dist"/>
    <jar-for system="windows" classifier="win"/>
    <jar-for system="mac-intel" classifier="mac"/>
    <jar-for system="mac-arm" classifier="mac-aarch64"/>
    <jar-for system="linux" classifier="linux"/>

    <!-- jpackage takes everything in its input folder, and builds only for the system it runs on. -->
    <copy file="target/shadelab.jar" todir="target/app-input" overwrite="true"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --name Shadelab --app-version ${version}"/>
      <arg line="--input target/app-input --main-jar shadelab.jar --dest target/dist"/>
      <arg line="--add-modules java.desktop,java.logging,java.sql,jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.zipfs"/>
    </exec>
  </target>
</project>

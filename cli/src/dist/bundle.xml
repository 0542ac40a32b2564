<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by the bundle profile: packs the distribution with a Java runtime for this platform. -->
<project default="bundle">
  <target name="bundle">
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="macos"><os family="mac"/></condition>
    <condition property="system" value="linux"><os name="Linux"/></condition>
    <property name="system" value="${os.name}"/>
    <property name="runtime" location="${target}/runtime"/>
    <property name="bundle" location="${target}/${name}-${system}-${os.arch}.zip"/>

    <delete dir="${runtime}"/>
    <delete file="${bundle}"/>
    <!-- Beside the standard modules, those that are found by name at run time: old encodings,
         locales' rules, elliptic curves for HTTPS, zip file systems, and the JVM's own settings. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--add-modules=java.se,jdk.charsets,jdk.localedata,jdk.crypto.ec,jdk.zipfs,jdk.management,jdk.unsupported"/>
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes"/>
      <arg value="--output=${runtime}"/>
    </exec>

    <property name="programs" value="bin/* lib/jspawnhelper lib/jexec"/>
    <zip destfile="${bundle}">
      <zipfileset src="${target}/${name}.zip"/>
      <zipfileset dir="${runtime}" prefix="${name}/runtime" includes="${programs}" filemode="755"/>
      <zipfileset dir="${runtime}" prefix="${name}/runtime" excludes="${programs}"/>
    </zip>
    <echo message="Wrote ${bundle}"/>
  </target>
</project>

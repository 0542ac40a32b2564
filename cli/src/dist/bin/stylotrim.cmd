@echo off
rem Starts stylotrim. JAVA_HOME picks the Java; JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem docs/performance.md explains these.
set "TUNING=-XX:-DontCompileHugeMethods -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:GCTimeRatio=4 -XX:Tier4InvocationThreshold=25000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=120000 -Xlog:disable -Xlog:all=warning:stderr"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=70 -XX:-UsePerfData %TUNING% -Djava.awt.headless=true -Djdk.console=java.base %JAVA_OPTS% -cp "%~dp0..\lib\*" org.stylotrim.cli.Main %*
exit /b %ERRORLEVEL%

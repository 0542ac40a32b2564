@echo off
rem Starts stylotrim. JAVA_HOME picks the Java; JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=70 -XX:-UsePerfData -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.stylotrim.cli.Main %*
exit /b %ERRORLEVEL%

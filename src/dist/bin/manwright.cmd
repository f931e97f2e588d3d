@echo off
rem Runs manwright with the JVM flags that suit a short run. MANWRIGHT_OPTS adds more.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -Djruby.jit.maxsize=300 -XX:+UseParallelGC -Xss16m -Dfile.encoding=UTF-8 %MANWRIGHT_OPTS% -jar "%~dp0..\manwright.jar" %*
exit /b %ERRORLEVEL%

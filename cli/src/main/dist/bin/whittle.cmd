@echo off
rem Runs Whittle with JAVA_HOME's Java, or the one on PATH. WHITTLE_OPTS holds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %WHITTLE_OPTS% -jar "%~dp0..\whittle.jar" %*
exit /b %ERRORLEVEL%

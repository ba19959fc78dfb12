@echo off
rem Runs RelayLoop from its package.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
for %%J in (java.exe) do if not defined JAVA_HOME if not "%%~$PATH:J"=="" goto run
echo error: Java was not found: install version 17 or later, or correct JAVA_HOME 1>&2
exit /b 3

:run
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxNewSize=48m %RELAYLOOP_JAVA_OPTS% -jar "%~dp0..\relayloop.jar" %*
exit /b %ERRORLEVEL%

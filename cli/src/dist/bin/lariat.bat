@echo off
rem Runs Lariat from its unpacked archive.
rem   JAVA_HOME       the Java to use, in place of the java on the PATH
rem   JAVA_OPTS       options for Java, such as -Xmx512m
rem   LARIAT_PLUGINS  more folders of plugins, separated by semicolons
setlocal

set "LARIAT_JAVA="
for %%j in (java.exe) do set "LARIAT_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "LARIAT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%LARIAT_JAVA%" goto nojava

if exist "%~dp0..\plugins\" set "LARIAT_PLUGINS=%~dp0..\plugins;%LARIAT_PLUGINS%"

rem Java refuses two collectors, so ours is left out if any options are set that might name one.
set "LARIAT_GC=-XX:+UseSerialGC"
for %%v in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "LARIAT_GC="
set "LARIAT_APP=%~dp0..\app"

rem Lariat writes UTF-8. The code page outlives this script, so it is put back afterwards.
rem chcp would swallow data piped to Lariat, so it reads from nul.
set "LARIAT_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "LARIAT_PAGE=%%p"
if defined LARIAT_PAGE chcp 65001 <nul >nul
"%LARIAT_JAVA%" "@%LARIAT_APP%\any-job.options" "@%LARIAT_APP%\large-job.options" %LARIAT_GC% %JAVA_OPTS% -jar "%LARIAT_APP%\lariat.jar" %*
set "LARIAT_EXIT=%ERRORLEVEL%"
if defined LARIAT_PAGE chcp %LARIAT_PAGE% <nul >nul
exit /b %LARIAT_EXIT%

:nojava
echo lariat: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
exit /b 2

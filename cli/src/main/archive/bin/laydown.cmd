@echo off
rem Starts Laydown. JAVA_HOME picks the Java, JAVA_OPTS adds options to it, and LAYDOWN_CLASSPATH
rem adds your own algorithms.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto missing) else (where /q java || goto missing)

rem Unlike -version, -fullversion starts no virtual machine, and so takes next to no time.
"%JAVA%" -fullversion <nul 2>&1 | findstr /r /c:"version .1\." /c:"version .9" /c:"version .1[0-6][^0-9]" >nul && goto old

set "JARS=%~dp0..\lib\laydown.jar"
if defined LAYDOWN_CLASSPATH set "JARS=%JARS%;%LAYDOWN_CLASSPATH%"

rem Laydown writes UTF-8. With a redirected input, chcp does not swallow the command's own.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" "@%~dp0..\lib\jit.options" -Xlog:disable --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %JAVA_OPTS% -cp "%JARS%" org.laydown.cli.startup.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:missing
echo laydown: error: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

:old
echo laydown: error: "%JAVA%" is too old. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

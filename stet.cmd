@echo off
rem Runs the command line. In a checkout, it first builds the jar if that is missing or comes from another commit.
setlocal DisableDelayedExpansion
set "STET_JAVA=java"
if defined JAVA_HOME set "STET_JAVA=%JAVA_HOME%\bin\java.exe"
set "STET_JAR=%~dp0stet.jar"
if exist "%STET_JAR%" goto run

set "STET_JAR=%~dp0tools\cli\target\stet.jar"
set "STET_RECORD=%~dp0tools\cli\target\stet.commit"
if not exist "%STET_JAR%" goto build
if not exist "%STET_RECORD%" goto run
git -C "%~dp0." rev-parse HEAD >"%STET_RECORD%.now" 2>nul
set /p STET_BUILT=<"%STET_RECORD%"
set /p STET_NOW=<"%STET_RECORD%.now"
if "%STET_BUILT%" == "%STET_NOW%" goto run

:build
echo stet: building "%STET_JAR%" 1>&2
call mvn -B -q -f "%~dp0tools\pom.xml" -pl cli -am -Dmaven.test.skip package 1>&2 <nul
if errorlevel 1 (
  echo stet: the build failed. It needs JDK 17 or later and Maven 3.8 or later. 1>&2
  exit /b 2
)
git -C "%~dp0." rev-parse HEAD >"%STET_RECORD%" 2>nul

:run
set "STET_OPTIONS=-XX:+UseSerialGC"
rem The optimising compiler pays off only after minutes of work, as in the language server.
if not "%~1" == "lsp" set "STET_OPTIONS=%STET_OPTIONS% -XX:TieredStopAtLevel=1"
"%STET_JAVA%" %STET_OPTIONS% -jar "%STET_JAR%" %*
if errorlevel 9009 (
  echo stet: Java 17 or later is needed 1>&2
  exit /b 2
)
exit /b %errorlevel%

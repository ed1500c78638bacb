@echo off
rem Runs Poreline from a checkout, building it first if the jar is missing or older than the sources.
setlocal
set "PORELINE_ROOT=%~dp0"
set "TARGET=%~dp0app\target"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (echo Poreline needs a JDK, version 17 or later. 1>&2 & exit /b 1)

if not exist "%TARGET%\poreline.jar" goto build
if not exist "%TARGET%\launcher.options" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PORELINE_ROOT; $built = (Get-Item app\target\launcher.options).LastWriteTime; if (@(Get-Item pom.xml, *\pom.xml, README.md, installer\java-options.txt) + @(Get-ChildItem -Recurse las-io\src\main, engine\src\main, well-io\src\main, app\src\main, assets, docs) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || (echo Poreline needs Maven to build itself. 1>&2 & exit /b 1)
echo Building Poreline... 1>&2
call mvn -B -q -f "%PORELINE_ROOT%pom.xml" -Dmaven.test.skip package -pl app -am 1>&2 || exit /b 1
findstr /v /b "#" "%PORELINE_ROOT%installer\java-options.txt" >"%TARGET%\launcher.options"

:run
"%JAVA%" @"%TARGET%\launcher.options" -jar "%TARGET%\poreline.jar" %*
exit /b %errorlevel%

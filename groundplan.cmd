@echo off
rem Runs Groundplan from a checkout. It builds first if there is no build yet, or if the source is newer.
setlocal
set "GROUNDPLAN_ROOT=%~dp0."
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo Groundplan needs a JDK, version 17 or later. Install one, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%APP%\built" goto build
if not exist "%APP%\groundplan.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:GROUNDPLAN_ROOT; $built = (Get-Item target/app/built).LastWriteTimeUtc; $all = @(Get-Item pom.xml, README.md, src/main, sample-sites, docs) + @(Get-ChildItem src/main, sample-sites, docs -Recurse); if ($all | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo Groundplan is built on first use, which needs Maven. Install it, and run this again. 1>&2
    exit /b 1
)
echo Building Groundplan. The first time, this also fetches its libraries. 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
mkdir "%APP%"
type nul >"%APP%\started"
pushd "%GROUNDPLAN_ROOT%"
call mvn --batch-mode -Dlauncher package <nul >"%APP%\build.log" 2>&1
set "RESULT=%ERRORLEVEL%"
popd
if not "%RESULT%"=="0" (
    echo The build failed. Its log is "%APP%\build.log" 1>&2
    exit /b 1
)
ren "%APP%\started" built

:run
"%JAVA%" -XX:MaxRAMPercentage=60 "-Dgroundplan.root=%GROUNDPLAN_ROOT%" %GROUNDPLAN_OPTS% -jar "%APP%\groundplan.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs Bihua Studio from any folder, building it first when it is missing or stale.
setlocal
for %%F in ("%~dp0..") do set "BIHUA_ROOT=%%~fF"
set "TARGET=%BIHUA_ROOT%\studio\target"
set "APP=%TARGET%\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%APP%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:BIHUA_ROOT; $built = (Get-Item studio\target\app\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse engine\src\main, projects\src\main, studio\src\main); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo bihua: building; the first time takes a few minutes 1>&2
if exist "%TARGET%\dependency" rmdir /s /q "%TARGET%\dependency"
pushd "%BIHUA_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip -DincludeScope=runtime package dependency:copy-dependencies 1>&2
set "RESULT=%ERRORLEVEL%"
popd
if not "%RESULT%"=="0" (
  echo bihua: the build failed; it needs a JDK, 17 or later, and Maven 1>&2
  exit /b 1
)
if exist "%APP%" rmdir /s /q "%APP%"
if exist "%APP%" (
  echo bihua: close the running studio, so that the new build can replace it 1>&2
  exit /b 1
)
move "%TARGET%\dependency" "%APP%" >nul
for %%J in ("%TARGET%\bihua-studio-*.jar") do copy /y "%%J" "%APP%" >nul
type nul >"%APP%\built"

:run
set COMMAND_OPTIONS=
if not "%~1"=="" if not "%~1"=="open" if not defined BIHUA_JAVA_OPTS set COMMAND_OPTIONS="@%BIHUA_ROOT%\studio\command.options"
"%JAVA%" "@%BIHUA_ROOT%\studio\jvm.options" %COMMAND_OPTIONS% %BIHUA_JAVA_OPTS% -cp "%APP%\*" org.bihua.studio.cli.Main %*
exit /b %ERRORLEVEL%

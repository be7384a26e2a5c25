@echo off
rem Runs fcpad on Windows, from bin\ of an installed copy or from a checkout that has been built.
rem Paths may hold spaces, brackets and ampersands, so all are quoted and there are no blocks.
setlocal DisableDelayedExpansion

set "jar=%~dp0..\share\fcpad\fcpad.jar"
set "problem=fcpad.jar is missing; unpack the whole zip, and keep its folders together"
if not exist "%~dp0packaging\build.sh" goto check_jar
set "jar=%~dp0cli\target\fcpad.jar"
set "problem=build it first, with: mvn -DskipTests package"
:check_jar
if not exist "%jar%" goto fail
for %%F in ("%jar%") do set "jar=%%~fF"

set "java="
for %%F in (java.exe) do set "java=%%~$PATH:F"
set "problem=java is not on the PATH; install Java 17 or later, or set JAVA_HOME"
if not defined JAVA_HOME goto check_java
set "java=%JAVA_HOME:"=%\bin\java.exe"
set "problem=JAVA_HOME names a folder that has no bin\java.exe"
:check_java
if not defined java goto fail
if not exist "%java%" goto fail

rem These are the flags of the sh launcher, fcpad.
set "plain=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:TieredStopAtLevel=1"
set "tuning=-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
set "tuning=%tuning% -XX:Tier3BackEdgeThreshold=4000 -XX:C1MaxInlineSize=22"
set "collector=-XX:+UseSerialGC -Xmn8m"

rem The class-data archive is made again when the jar or Java has another place, size or time.
set "cache=%LOCALAPPDATA%\fcpad"
if not defined LOCALAPPDATA set "cache=%TEMP%\fcpad"
set "archive=%cache%\fcpad.jsa"
for %%F in ("%jar%") do set "now=%%~fF %%~zF %%~tF"
for %%F in ("%java%") do set "now=%now% %%~fF %%~zF %%~tF"
set made=""
if exist "%archive%.for" set /p made=<"%archive%.for"
if "%now%"==%made% goto run

set "problem=this Java cannot run fcpad, which needs 17 or later; set JAVA_HOME to a newer one"
"%java%" -cp "%jar%" fcpad.cli.Main --version <nul >nul 2>nul
if errorlevel 1 goto fail
set "work=%cache%\work%RANDOM%%RANDOM%"
mkdir "%work%" 2>nul
if not exist "%work%" goto run
"%java%" %plain% %tuning% %collector% "-XX:DumpLoadedClassList=%work%\classes" "-Xbootclasspath/a:%jar%" -cp "%jar%" fcpad.cli.Rehearsal "%work%" <nul >nul 2>nul
"%java%" -Xshare:dump "-XX:SharedClassListFile=%work%\classes" "-XX:SharedArchiveFile=%work%\archive" "-Xbootclasspath/a:%jar%" -cp "%jar%" <nul >nul 2>nul
if errorlevel 1 del /f "%work%\archive" >nul 2>nul
del /f "%archive%" >nul 2>nul
move /y "%work%\archive" "%archive%" >nul 2>nul
rmdir /s /q "%work%" >nul 2>nul
>"%archive%.for" echo "%now%"

:run
rem The user's options come last, and so win.
set "options=%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %JAVA_OPTS% %FCPAD_JAVA_OPTS% ."
set "options=%options:"=%"
rem A large nursery would crowd a small heap, and Java refuses one thread for two compilers.
set "others=%options:-X=%"
if "%others:@=%"=="%options%" set "collector=-XX:+UseSerialGC -Xmn24m"
if "%others:@=%"=="%options%" set "tuning=%tuning% -XX:CICompilerCount=1"
rem Java refuses two collectors.
if not "%options:GC =%"=="%options%" set "collector="
set "shared="
if exist "%archive%" set shared="-XX:SharedArchiveFile=%archive%" "-Xbootclasspath/a:%jar%" %tuning%
"%java%" %plain% %shared% %collector% %JAVA_OPTS% %FCPAD_JAVA_OPTS% -cp "%jar%" fcpad.cli.Main %*
exit /b %ERRORLEVEL%

:fail
>&2 echo fcpad: %problem%
exit /b 2

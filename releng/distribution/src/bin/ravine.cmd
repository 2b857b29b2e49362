@echo off
rem Runs Ravine on the Java in JAVA_HOME, or else on the PATH. RAVINE_JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OWN="
if "%~1"=="lsp" set OWN="@%~dp0..\lib\lsp.options"
if "%~1"=="serve" set OWN="@%~dp0..\lib\serve.options"
rem An archive of classes shortens the start. The launcher makes it in the background, and anew when it does not fit.
set "CACHE=%RAVINE_CACHE%"
if not defined CACHE if defined LOCALAPPDATA set "CACHE=%LOCALAPPDATA%\ravine"
if "%CACHE%"=="off" set "CACHE="
set "ARCHIVE="
set "MADE="
if defined CACHE set ARCHIVE="-Dravine.archive=%CACHE%\classes-0.jsa"
if defined CACHE for %%F in ("%CACHE%\classes-0.jsa") do if exist "%%~F" findstr /b /c:"%%~zF bytes" "%%~F.stamp" >nul 2>&1 && set MADE="-XX:SharedArchiveFile=%%~F"
"%JAVA%" "@%~dp0..\lib\jvm.options" %OWN% %ARCHIVE% %MADE% %RAVINE_JAVA_OPTS% -jar "%~dp0..\lib\org.ravine.launcher.jar" %*
exit /b %ERRORLEVEL%

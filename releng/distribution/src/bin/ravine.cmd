@echo off
rem Runs Ravine on the Java in JAVA_HOME, or else on the PATH. RAVINE_JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OWN="
if "%~1"=="lsp" set OWN="@%~dp0..\lib\lsp.options"
if "%~1"=="serve" set OWN="@%~dp0..\lib\serve.options"
"%JAVA%" "@%~dp0..\lib\jvm.options" %OWN% %RAVINE_JAVA_OPTS% -jar "%~dp0..\lib\org.ravine.launcher.jar" %*
exit /b %ERRORLEVEL%

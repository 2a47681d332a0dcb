@echo off
rem Runs an unpacked doorprice from any folder. JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where /q java || goto missing
set "JAVA=java"

:run
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\doorprice.jar" %*
exit /b %ERRORLEVEL%

:missing
echo error: Java was not found; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 1

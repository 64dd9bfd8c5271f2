@echo off
rem Runs Wortbaum. JAVA_HOME and JAVA_OPTS are heeded.
setlocal
set "WORTBAUM_JAVA=java"
if defined JAVA_HOME set "WORTBAUM_JAVA=%JAVA_HOME%\bin\java.exe"
"%WORTBAUM_JAVA%" %JAVA_OPTS% -jar "%~dp0..\libexec\cli\target\wortbaum.jar" %*
exit /b %ERRORLEVEL%

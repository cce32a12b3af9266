@echo off
rem Runs Reword from an unpacked archive.
setlocal

set "REWORD_JAVA=java"
if defined JAVA_HOME set "REWORD_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%REWORD_JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing

"%REWORD_JAVA%" %REWORD_JAVA_OPTIONS% -jar "%~dp0..\lib\reword.jar" %*
exit /b %ERRORLEVEL%

:missing
echo reword: it needs Java 17 or later, and "%REWORD_JAVA%" was not found 1>&2
exit /b 2

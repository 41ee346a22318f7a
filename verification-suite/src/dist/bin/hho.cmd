@echo off
rem Runs the hho command of an unpacked distribution.
setlocal DisableDelayedExpansion

set "HHO_JAVA=java"
if defined JAVA_HOME set "HHO_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%HHO_JAVA%" goto missing) else (where /q java || goto missing)

set "HHO_JARS=%~dp0..\lib\*"
if defined CLASSPATH set "HHO_JARS=%HHO_JARS%;%CLASSPATH%"
rem The dot keeps a final backslash from escaping the quote.
if defined HHO_SHARED set "HHO_SHARED=%HHO_SHARED%\."

"%HHO_JAVA%" "@%~dp0jvm.options" "-Dhho.shared=%HHO_SHARED%" %HHO_JAVA_OPTS% -cp "%HHO_JARS%" org.hhoverify.internal.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo hho: cannot find "%HHO_JAVA%"; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2

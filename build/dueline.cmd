@echo off
rem Dueline.exe is no console program: a prompt does not wait for it, and shows its UTF-8 in another code page.
rem A batch file does wait, and this one sets the code page for that time.
setlocal
for /f "tokens=2 delims=:." %%p in ('chcp') do set "DUELINE_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%~dp0..\Dueline.exe" %*
set "DUELINE_EXIT_CODE=%errorlevel%"
chcp %DUELINE_CODE_PAGE% >nul <nul
exit /b %DUELINE_EXIT_CODE%

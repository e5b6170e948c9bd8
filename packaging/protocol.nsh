; Makes deskhand:// links open the app. SHELL_CONTEXT is the user's or the machine's part of the
; registry, whichever the app is installed for.
!define PROTOCOL_KEY "Software\Classes\deskhand"

!macro customInstall
  WriteRegStr SHELL_CONTEXT "${PROTOCOL_KEY}" "" "URL:Deskhand link"
  WriteRegStr SHELL_CONTEXT "${PROTOCOL_KEY}" "URL Protocol" ""
  WriteRegStr SHELL_CONTEXT "${PROTOCOL_KEY}\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  ; After "--", nothing in a link can pass for one of Chromium's switches.
  WriteRegStr SHELL_CONTEXT "${PROTOCOL_KEY}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'
!macroend

!macro customUnInstall
  DeleteRegKey SHELL_CONTEXT "${PROTOCOL_KEY}"
!macroend

appId: app.deskhand.console
productName: Deskhand
icon: resources/icons/deskhand.png
publish: null

files:
  - out/**
  - LICENSE
  # Electron brings its own Node, and better-sqlite3 its binaries.
  - '!**/node_modules/node{,-bin-*,-linux-*,-darwin-*,-win-*}/**'
  - '!**/node_modules/better-sqlite3/{deps,src}/**'
npmRebuild: false
asarUnpack: '**/*.node'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true

linux:
  target: AppImage
  category: Office
mac:
  target: dmg
  category: public.app-category.business
win:
  target: nsis

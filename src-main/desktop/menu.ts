import { app, Menu, type MenuItemConstructorOptions } from 'electron'

/** Standard roles alone, which the system names and translates. */
export function installMenu(): void {
  const view: MenuItemConstructorOptions[] = [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
  ]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      { role: process.platform === 'darwin' ? 'appMenu' : 'fileMenu' },
      { role: 'editMenu' },
      app.isPackaged ? { role: 'viewMenu', submenu: view } : { role: 'viewMenu' },
      { role: 'windowMenu' },
    ]),
  )
}

import { app, Menu, shell, type MenuItemConstructorOptions } from 'electron'
import { createTranslator } from '#shared/i18n/translate'
import { logFile } from './log'

/** A system may have no program for this kind of file. */
async function openLog(): Promise<void> {
  const failure = await shell.openPath(logFile())
  if (failure) shell.showItemInFolder(logFile())
}

function helpItems(): MenuItemConstructorOptions[] {
  const t = createTranslator()
  return [
    { label: t('diagnostics.menu.openLog'), click: () => void openLog() },
    { label: t('diagnostics.menu.showLog'), click: () => shell.showItemInFolder(logFile()) },
  ]
}

/** Standard roles where there are any, since the system names and translates those. */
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
      { role: 'help', submenu: helpItems() },
    ]),
  )
}

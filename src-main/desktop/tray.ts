import { app, BrowserWindow, Menu, Tray } from 'electron'
import { createTranslator } from '#shared/i18n/translate'
import { drawIcons } from './icon'

/** The tray's icon and the app's badge, which both tell how many tickets need a reply. */
export function startTray(language: () => string, open: () => void) {
  const icons = drawIcons()
  const tray = new Tray(icons.calm)
  let count: number | undefined

  function refresh(): void {
    const t = createTranslator(language())
    const status = count === undefined ? [] : [t('desktop.tray.waiting', { count })]
    const tip = [t('app.name'), ...status].join('\n')
    tray.setImage(count ? icons.waiting : icons.calm)
    tray.setToolTip(tip)
    tray.setContextMenu(
      Menu.buildFromTemplate([
        ...status.map((label) => ({ label, enabled: false })),
        { label: t('desktop.tray.open'), click: () => open() },
        { type: 'separator' },
        { role: 'quit', label: t('menu.roles.quit') },
      ]),
    )
    // Windows has no badge, but can lay a picture over the taskbar's button.
    if (process.platform !== 'win32') app.setBadgeCount(count ?? 0)
    else BrowserWindow.getAllWindows()[0]?.setOverlayIcon(count ? icons.dot : null, tip)
  }

  // On macOS a click opens the menu.
  if (process.platform !== 'darwin') tray.on('click', () => open())
  refresh()

  return {
    refresh,
    /** Undefined while nobody is signed in, or the console is locked. */
    show(waiting: number | undefined): void {
      if (waiting === count) return
      count = waiting
      refresh()
    },
  }
}

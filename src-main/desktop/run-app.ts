import { join } from 'node:path'
import { app, BrowserWindow, dialog, powerMonitor } from 'electron'
import { createTranslator } from '#shared/i18n/translate'
import { describeProblem, problemsOf } from '#shared/problems/problem'
import type { CoreThread } from '../threads/port'
import { startCore, type RunningCore } from '../threads/start-core'
import { serveRenderer } from './app-protocol'
import { connectClient } from './core-client'
import { systemKeychain } from './keychain'
import { desktopLanguage } from './language'
import { logFile } from './log'
import { startMenus } from './menus'
import { createNotifications } from './notifications'
import { openRemembered } from './remembered'
import { sendRequest } from './system-network'
import { startTray } from './tray'
import { startUpdates } from './updates'
import { openWindow, untilLoadEnds } from './window'

export function giveUp(error: unknown, language = desktopLanguage()): void {
  console.error(error)
  const t = createTranslator(language)
  const reasons = problemsOf(error).map((problem) => describeProblem(t, problem))
  const text = [...reasons, t('desktop.seeLog', { path: logFile() })].join('\n\n')
  dialog.showErrorBox(t('app.cannotRun'), text)
  app.exit(1)
}

function followSystem(core: RunningCore, open: () => void, fail: (error: unknown) => void): void {
  powerMonitor.on('resume', core.wake)
  app.on('activate', () => open())
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })
  app.once('will-quit', (event) => {
    event.preventDefault()
    core.stop().then(() => app.exit(), fail)
  })
}

/** Starts every part. Gives the way to bring the console forward, at a link if there is one. */
export function runApp(dataDirectory: string, thread: CoreThread) {
  let language = desktopLanguage()
  let isQuitting = false
  const fail = (error: unknown) => giveUp(error, language)
  const notifications = createNotifications(() => language, open)
  const desktop = { sendRequest, announce: notifications.show }
  const core = startCore(
    { dataDirectory, keychain: systemKeychain(), desktop, onCrash: fail },
    thread,
  )
  const remembered = openRemembered(join(app.getPath('userData'), 'desktop.json'))
  const menus = startMenus(remembered, () => language)
  serveRenderer(join(import.meta.dirname, '../renderer'))
  const { webContents } = openWindow(core, remembered, fail)
  const client = connectClient(core)

  function open(link?: string): void {
    if (isQuitting) return
    if (link) client.handOver(link)
    const [window] = BrowserWindow.getAllWindows()
    if (window?.isMinimized()) window.restore()
    if (window) window.show()
    else openWindow(core, remembered, fail)
  }

  function followCore(): void {
    const tray = startTray(() => language, open)
    client.follow('language.wishes', null, (wishes) => {
      language = desktopLanguage(wishes)
      menus.refresh()
      tray.refresh()
    })
    client.follow('tickets.counts', null, (counts) => {
      tray.show(counts?.['needs-reply'])
      // The console is locked, or its user has signed out.
      if (!counts) notifications.withdraw()
    })
  }

  // This thread serves the window its files, which should not wait for menus to be built.
  void untilLoadEnds(webContents).then(() => isQuitting || followCore())
  app.once('will-quit', () => {
    isQuitting = true
    // The next start may be locked, and could not take these back.
    notifications.withdraw()
  })
  followSystem(core, open, fail)
  core.opened.then(() => startUpdates(() => language).catch(console.error), fail)
  return open
}

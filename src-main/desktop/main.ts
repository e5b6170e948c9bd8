import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { app, BrowserWindow, dialog, powerMonitor, session } from 'electron'
import { createTranslator } from '#shared/i18n/translate'
import { describeProblem, problemsOf } from '#shared/problems/problem'
import { startCore, type RunningCore } from '../threads/start-core'
import { registerScheme, serveRenderer } from './app-protocol'
import { desktopLanguage, followLanguage } from './follow-language'
import { systemKeychain } from './keychain'
import { startLog } from './log'
import { installMenu } from './menu'
import { startUpdates } from './updates'
import { openWindow } from './window'

function giveUp(error: unknown): void {
  console.error(error)
  const t = createTranslator(desktopLanguage())
  const reasons = problemsOf(error).map((problem) => describeProblem(t, problem))
  dialog.showErrorBox(t('app.cannotRun'), reasons.join('\n'))
  app.exit(1)
}

function showWindow(core: RunningCore): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  if (window) window.focus()
  else openWindow(core).catch(giveUp)
}

async function run(dataDirectory: string): Promise<void> {
  startLog(dataDirectory)
  await app.whenReady()
  session.defaultSession.setSpellCheckerLanguages([])
  serveRenderer(join(import.meta.dirname, '../renderer'))
  installMenu(desktopLanguage())
  const core = await startCore({ dataDirectory, keychain: systemKeychain(), onCrash: giveUp })

  followLanguage(core, installMenu)
  powerMonitor.on('resume', core.wake)
  app.on('second-instance', () => showWindow(core))
  app.on('activate', () => showWindow(core))
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })
  app.once('will-quit', (event) => {
    event.preventDefault()
    core.stop().then(() => app.exit(), giveUp)
  })
  showWindow(core)
  startUpdates().catch(console.error)
}

// Not strict, since the other arguments are Electron's and Chromium's.
const { data } = parseArgs({
  options: { data: { type: 'string' } },
  args: process.argv,
  strict: false,
}).values
const chosenDirectory = [data, process.env.DESKHAND_DATA]
  .filter((value) => typeof value === 'string')
  .find(Boolean)
const dataDirectory = resolve(chosenDirectory ?? join(app.getPath('appData'), 'Deskhand'))
app.setPath('userData', join(dataDirectory, 'window'))
registerScheme()

// Not awaited: a top-level wait for `whenReady` would deadlock an ES module.
if (app.requestSingleInstanceLock()) run(dataDirectory).catch(giveUp)
else app.quit()

import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { app, Menu } from 'electron'
import { linkAmong } from '#shared/desktop/ticket-link'
import { startCoreThread } from '../threads/port'
import { registerScheme } from './app-protocol'
import { startLog } from './log'
import { giveUp, runApp } from './run-app'
import { holdBackDictionaries } from './spelling'

function run(dataDirectory: string): void {
  startLog(dataDirectory)
  // It loads its code on another core while Chromium gets ready.
  const thread = startCoreThread()
  holdBackDictionaries()
  // Electron would build a menu of its own, only to have it replaced.
  Menu.setApplicationMenu(null)
  // Windows shows notifications only under the id of the installer's shortcut.
  if (process.platform === 'win32') app.setAppUserModelId('app.deskhand.console')

  // Not awaited: a top-level wait for `whenReady` would deadlock an ES module.
  const running = app.whenReady().then(() => runApp(dataDirectory, thread))
  // A link can come before the app is ready for it.
  const open = (link?: string) => void running.then((show) => show(link)).catch(giveUp)
  app.on('second-instance', (_event, args) => open(linkAmong(args)))
  app.on('open-url', (event, link) => {
    event.preventDefault()
    open(link)
  })
  open(linkAmong(process.argv))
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

if (app.requestSingleInstanceLock()) run(dataDirectory)
else app.quit()

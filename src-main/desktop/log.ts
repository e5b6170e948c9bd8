import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { format } from 'node:util'
import { app } from 'electron'
import log from 'electron-log/main'
import { withoutSecrets } from '#shared/diagnostics/secrets'

/** Beyond this, the file becomes `desktop.old.log` and a new one begins. */
const LARGEST_FILE = 2 * 1024 * 1024
const CONSOLE_ERROR = 3

export const logFile = () => log.transports.file.getFile().path

function followThreads(): void {
  // The core and the embedded server report to their standard error, as under any other host.
  process.on('worker', ({ stderr }) => {
    createInterface(stderr).on('line', (line) => log.error(line))
  })
}

function followWindows(): void {
  app.on('web-contents-created', (_event, contents) => {
    // The event itself has these only from Electron 35 on.
    contents.on('console-message', (...[, level, message]) => {
      if (level === CONSOLE_ERROR) log.error('Window:', message)
    })
  })
  app.on('render-process-gone', (_event, _contents, { reason, exitCode }) => {
    log.error(`The window's process is gone: ${reason} (${exitCode})`)
  })
}

/** Keeps the errors of every part of the app in a file, without secrets. */
export function startLog(dataDirectory: string): void {
  const { transports } = log
  transports.file.resolvePathFn = () => join(dataDirectory, 'logs', 'desktop.log')
  transports.file.maxSize = LARGEST_FILE
  transports.file.writeOptions = { flag: 'a', mode: 0o600, encoding: 'utf8' }
  // All of it reaches the terminal by itself, and none of it is for a window.
  transports.console.level = false
  transports.ipc.level = false
  log.hooks.push((message) => {
    const parts: unknown[] = message.data
    return { ...message, data: [withoutSecrets(format(...parts))] }
  })

  const toTerminal = console.error
  console.error = (...parts: unknown[]) => {
    toTerminal(...parts)
    log.error(...parts)
  }
  process.on('uncaughtExceptionMonitor', (error) => log.error(error))
  followThreads()
  followWindows()
  const { electron } = process.versions
  log.info(`Deskhand ${app.getVersion()} started on ${process.platform}, Electron ${electron}`)
}

import { join } from 'node:path'
import { BrowserWindow, nativeTheme, shell, type WebContents } from 'electron'
import { BRIDGE_NAME } from '#shared/bridge/channel'
import { isOutsideLink } from '#shared/text/links'
import type { RunningCore } from '../threads/start-core'
import { isRenderer, rendererUrl } from './app-protocol'

/** For the buttons that copy. Reading the clipboard is another permission. */
const isGranted = (permission: string) => permission === 'clipboard-sanitized-write'

/** The window shows the console and nothing else. Links go to the system's browser. */
function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    // A reload is the one navigation that stays.
    if (event.url !== contents.getURL()) event.preventDefault()
  })
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(({ url }) => {
    if (isOutsideLink(url)) shell.openExternal(url).catch(console.error)
    return { action: 'deny' }
  })
  contents.session.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(isGranted(permission)),
  )
  contents.session.setPermissionCheckHandler((_contents, permission) => isGranted(permission))
}

function connectBridge(contents: WebContents, core: RunningCore): void {
  const connection = core.connect((message) => {
    if (!contents.isDestroyed()) contents.send(BRIDGE_NAME, message)
  })
  contents.ipc.on(BRIDGE_NAME, ({ senderFrame }, message: unknown) => {
    if (isRenderer(senderFrame?.url) && typeof message === 'string') connection.receive(message)
  })
  contents.once('destroyed', () => connection.close())
}

export async function openWindow(core: RunningCore): Promise<void> {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 480,
    minHeight: 480,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191b1a' : '#ffffff',
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // Outside macOS, the spell checker would fetch its dictionaries from Google.
      spellcheck: process.platform === 'darwin',
    },
  })
  confine(window.webContents)
  connectBridge(window.webContents, core)
  await window.loadURL(rendererUrl.href)
}

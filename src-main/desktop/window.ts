import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen, shell, type WebContents } from 'electron'
import { BRIDGE_NAME, inBatches, type Channel } from '#shared/bridge/channel'
import { refusal } from '#shared/problems/problem'
import { isOutsideLink } from '#shared/text/links'
import { CRASH_LOOP, createCrashCount } from '../threads/crash-count'
import type { RunningCore } from '../threads/start-core'
import { isRenderer, rendererUrl } from './app-protocol'
import { ICON_FILE } from './icon'
import { placeWindow } from './placement'
import type { Remembered } from './remembered'

type Fail = (error: unknown) => void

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

function channelTo(contents: WebContents): Channel {
  return {
    send(message) {
      if (!contents.isDestroyed()) contents.send(BRIDGE_NAME, message)
    },
    onMessage(listener) {
      contents.ipc.on(BRIDGE_NAME, ({ senderFrame }, message: unknown) => {
        if (isRenderer(senderFrame?.url) && typeof message === 'string') listener(message)
      })
    },
  }
}

function connectBridge(contents: WebContents, core: RunningCore): void {
  const channel = inBatches(channelTo(contents), queueMicrotask)
  const connection = core.connect((message) => channel.send(message))
  channel.onMessage((message) => connection.receive(message))
  contents.once('destroyed', () => connection.close())
}

function rememberPlace(window: BrowserWindow, remembered: Remembered): void {
  const { webContents } = window
  const { isMaximized, zoomLevel } = remembered.get()
  if (isMaximized) window.maximize()
  webContents.once('did-navigate', () => webContents.setZoomLevel(zoomLevel))
  const save = () =>
    remembered.set({
      bounds: window.getNormalBounds(),
      isMaximized: window.isMaximized(),
      zoomLevel: webContents.getZoomLevel(),
    })
  // Windows closes no window when it shuts down.
  window.on('close', save).on('session-end', save)
}

/** Drafts and the route are in the core, so a new page carries on where the last one stopped. */
function keepLoaded(contents: WebContents, fail: Fail): void {
  const countCrash = createCrashCount(Date.now)

  function load(hash = ''): void {
    contents.loadURL(rendererUrl.href + hash).catch((error: unknown) => {
      // A load is also cut short by a crash or a quit, and neither is the end of the app.
      if (!contents.isDestroyed()) console.error(error)
    })
  }

  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return
    const crashes = countCrash()
    if (crashes >= CRASH_LOOP) {
      fail(refusal('crash-loop'))
      return
    }
    // The page that was open may be the cause, so a second crash leads to the home page. Chromium
    // cannot navigate from within this event.
    setImmediate(() => contents.isDestroyed() || load(crashes > 1 ? '#/home' : ''))
  })
  load()
}

export function openWindow(core: RunningCore, remembered: Remembered, fail: Fail): BrowserWindow {
  const screens = screen.getAllDisplays().map(({ workArea }) => workArea)
  const window = new BrowserWindow({
    ...placeWindow(remembered.get().bounds, screen.getPrimaryDisplay().workArea, screens),
    // The other systems take the icon from the program's file.
    ...(process.platform === 'linux' && { icon: ICON_FILE }),
    minWidth: 480,
    minHeight: 480,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191b1a' : '#ffffff',
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  })
  confine(window.webContents)
  connectBridge(window.webContents, core)
  rememberPlace(window, remembered)
  keepLoaded(window.webContents, fail)
  return window
}

/** Well or badly. */
export function untilLoadEnds(contents: WebContents): Promise<void> {
  return new Promise((resolve) => {
    contents.once('did-stop-loading', () => resolve()).once('destroyed', () => resolve())
  })
}

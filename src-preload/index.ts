import { contextBridge, ipcRenderer } from 'electron'
import { BRIDGE_NAME, inBatches, type Channel } from '#shared/bridge/channel'

const channel: Channel = {
  send: (message) => ipcRenderer.send(BRIDGE_NAME, message),
  // The event stays here: it would hand the page the whole of `ipcRenderer`.
  onMessage: (listener) =>
    void ipcRenderer.on(BRIDGE_NAME, (_event, message: string) => listener(message)),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, inBatches(channel, queueMicrotask))

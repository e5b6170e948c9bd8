import { BRIDGE_NAME, BRIDGE_PATH, type Channel } from '#shared/bridge/channel'

declare global {
  interface Window {
    /** Set by the preload, and so only in Electron. */
    readonly [BRIDGE_NAME]?: Channel
  }
}

export interface Transport extends Channel {
  onClose?(listener: () => void): void
}

function overWebSocket(): Transport {
  const socket = new WebSocket(`ws://${location.host}${BRIDGE_PATH}`)
  const early: string[] = []
  socket.addEventListener('open', () => early.splice(0).forEach((message) => socket.send(message)))
  return {
    send(message) {
      if (socket.readyState === WebSocket.CONNECTING) early.push(message)
      else socket.send(message)
    },
    onMessage: (listener) =>
      socket.addEventListener('message', ({ data }) => listener(String(data))),
    onClose: (listener) => socket.addEventListener('close', listener),
  }
}

export const isDesktopApp = () => window[BRIDGE_NAME] !== undefined

export function openTransport(): Transport {
  return window[BRIDGE_NAME] ?? overWebSocket()
}

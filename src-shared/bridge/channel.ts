import { gathering } from '../functions/gathering'

/** All that a transport does: it carries strings, in order, both ways. */
export interface Channel {
  send(message: string): void
  onMessage(listener: (message: string) => void): void
}

/** The name of Electron's IPC channel, and of the preload's global. */
export const BRIDGE_NAME = 'deskhand'
/** Where the browser host accepts the WebSocket. */
export const BRIDGE_PATH = '/bridge'

/**
 * Sends what gathers until `later` calls back as one message, since each wakes another process. A
 * change to a ticket makes some twenty queries run again, and their answers are then drawn at once.
 */
export function inBatches(channel: Channel, later: (flush: () => void) => void): Channel {
  return {
    // JSON as we write it has no line breaks.
    send: gathering((messages) => channel.send(messages.join('\n')), later),
    onMessage: (listener) =>
      channel.onMessage((batch) => batch.split('\n').forEach((message) => listener(message))),
  }
}

/** JSON on both transports, so that they cannot differ in what survives the trip. */
export function overChannel(channel: Channel) {
  return {
    post: (message: string) => channel.send(message),
    on: (listener: (message: string) => void) => channel.onMessage(listener),
    serialize: (value: unknown) => JSON.stringify(value),
    deserialize: (message: string): unknown => JSON.parse(message),
    // A sign-in may take long, and the core answers every call, if only with a problem.
    timeout: -1,
  }
}

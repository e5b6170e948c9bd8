import { join } from 'node:path'
import { parentPort, Worker, type MessagePort } from 'node:worker_threads'

/** The build puts every entry and every chunk in one folder. */
export function startThread(entry: 'core-thread' | 'server-thread', workerData?: unknown): Worker {
  return new Worker(join(import.meta.dirname, `${entry}.js`), { workerData })
}

/** It is watched from its first moment, since it may be put to work only later. */
export function startCoreThread() {
  const worker = startThread('core-thread').on('error', console.error)
  return { worker, ended: new Promise<void>((resolve) => worker.once('exit', () => resolve())) }
}

export type CoreThread = ReturnType<typeof startCoreThread>

export function requireParentPort(): MessagePort {
  if (!parentPort) throw new Error('This file is the entry of a worker thread')
  return parentPort
}

/** The options with which birpc speaks between two threads. */
export function overPort(port: Worker | MessagePort) {
  return {
    post: (message: unknown) => port.postMessage(message),
    on: (listener: (message: unknown) => void) => void port.on('message', listener),
    timeout: -1,
  }
}

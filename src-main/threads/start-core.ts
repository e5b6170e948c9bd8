import { gathering } from '#shared/functions/gathering'
import { refusal, Refusal } from '#shared/problems/problem'
import { CRASH_LOOP, createCrashCount } from './crash-count'
import { launchCore, type CoreSetting } from './launch-core'
import { createOpenCalls, type OpenCalls } from './open-calls'
import type { CoreThread } from './port'

export interface RendererConnection {
  receive(message: string): void
  close(): void
}

interface Supervision extends CoreSetting {
  /** Starting again has not helped. Nothing can be saved, so the host must not carry on. */
  readonly onCrash: (error: unknown) => void
}

/**
 * Runs the core in a worker thread, and starts it again after a crash. A host only passes messages
 * between it and its renderers, which stay as they are, with all that was typed in them.
 */
export function startCore({ onCrash, ...setting }: Supervision, firstThread?: CoreThread) {
  const renderers = new Map<number, { send: (message: string) => void; calls: OpenCalls }>()
  const countCrash = createCrashCount(Date.now)
  let thread = launchCore(setting, toRenderer, firstThread)
  let lastRenderer = 0
  let isStopping = false

  function toRenderer(id: number, messages: readonly string[]): void {
    for (const message of messages) {
      renderers.get(id)?.calls.answered(message)
      renderers.get(id)?.send(message)
    }
  }

  function restart(): void {
    if (countCrash() >= CRASH_LOOP) throw refusal('crash-loop')
    console.error('The core has crashed, and is starting again')
    thread = launchCore(setting, toRenderer)
    for (const [id, { send, calls }] of renderers) {
      const { toCore, toRenderer } = calls.afterCrash()
      void thread.core.connect.asEvent(id)
      void thread.core.fromRenderer.asEvent(id, toCore)
      for (const message of toRenderer) send(message)
    }
  }

  async function untilOpen(): Promise<void> {
    const answer = await thread.opened
    if (answer?.ok || isStopping) return
    if (answer) {
      await thread.terminate()
      throw new Refusal(answer.problems)
    }
    restart()
    return untilOpen()
  }

  async function supervise(): Promise<void> {
    for (;;) {
      await thread.ended
      if (isStopping) return
      restart()
      await untilOpen()
    }
  }

  const opened = untilOpen()
  opened.then(
    () => supervise().catch(onCrash),
    () => undefined,
  )

  return {
    /** Rejects if the core cannot open its files. Calls need not wait for it. */
    opened,
    connect(send: (message: string) => void): RendererConnection {
      const id = ++lastRenderer
      const calls = createOpenCalls()
      renderers.set(id, { send, calls })
      void thread.core.connect.asEvent(id)
      return {
        receive: gathering((messages) => {
          for (const message of messages) calls.asked(message)
          void thread.core.fromRenderer.asEvent(id, messages)
        }, queueMicrotask),
        close() {
          renderers.delete(id)
          void thread.core.disconnect.asEvent(id)
        },
      }
    },
    wake: () => void thread.core.wake.asEvent(),
    /** Messages are handled in order, so a draft that was on its way is saved first. */
    async stop(): Promise<void> {
      isStopping = true
      await Promise.race([thread.core.close(), thread.ended])
      await thread.terminate()
    },
  }
}

export type RunningCore = ReturnType<typeof startCore>

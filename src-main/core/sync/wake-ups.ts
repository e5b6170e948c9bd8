import { HEARTBEAT_INTERVAL } from '#shared/sync/protocol'
import type { ServerLink } from './server-link'

const SILENCE_LIMIT = 2.5 * HEARTBEAT_INTERVAL

/** Calls back for each "pull now", until the stream ends, breaks or falls silent. */
export async function listenForWakeUps(link: ServerLink, onWakeUp: () => void): Promise<void> {
  const reader = (await link.events()).getReader()
  const decoder = new TextDecoder()
  let unfinishedLine = ''
  for (;;) {
    // A connection that died in a sleep or a tunnel reports nothing, so silence has to end it.
    const watchdog = setTimeout(() => void Promise.allSettled([reader.cancel()]), SILENCE_LIMIT)
    const { done, value } = await reader.read().finally(() => clearTimeout(watchdog))
    if (done) return
    const lines = (unfinishedLine + decoder.decode(value, { stream: true })).split('\n')
    unfinishedLine = lines.pop() ?? ''
    if (lines.includes('event: pull')) onWakeUp()
  }
}

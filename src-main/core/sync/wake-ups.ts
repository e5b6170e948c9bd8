import { HEARTBEAT_INTERVAL } from '#shared/sync/protocol'
import type { ServerLink } from './server-link'

const SILENCE_LIMIT = 2.5 * HEARTBEAT_INTERVAL
const PRESENCE = 'event: presence\ndata: '

/** Calls back for each "pull now" and each presence, until the stream ends or falls silent. */
export async function listenForWakeUps(
  link: ServerLink,
  onWakeUp: () => void,
  onPresence: (data: string) => void,
): Promise<void> {
  const reader = (await link.events()).getReader()
  const decoder = new TextDecoder()
  let unfinished = ''
  for (;;) {
    // A connection that died in a sleep or a tunnel reports nothing, so silence has to end it.
    const watchdog = setTimeout(() => void Promise.allSettled([reader.cancel()]), SILENCE_LIMIT)
    const { done, value } = await reader.read().finally(() => clearTimeout(watchdog))
    if (done) return
    const events = (unfinished + decoder.decode(value, { stream: true })).split('\n\n')
    unfinished = events.pop() ?? ''
    if (events.some((event) => event.startsWith('event: pull\n'))) onWakeUp()
    const presence = events.findLast((event) => event.startsWith(PRESENCE))
    if (presence) onPresence(presence.slice(PRESENCE.length))
  }
}

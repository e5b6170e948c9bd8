import { createBirpc } from 'birpc'
import { overChannel } from '#shared/bridge/channel'
import type {
  CoreApi,
  QueryInputs,
  QueryName,
  QueryResults,
  RendererApi,
  Topic,
} from '#shared/bridge/contract'
import type { RunningCore } from '../threads/start-core'

/** Asks the core as a window would, since on macOS the menus and the tray outlive the window. */
export function connectClient(core: RunningCore) {
  const listeners = new Set<(topics: readonly Topic[]) => void>()
  let deliver: ((message: string) => void) | undefined
  const connection = core.connect((message) => deliver?.(message))
  const api: CoreApi = createBirpc<CoreApi, RendererApi>(
    { changed: (topics) => listeners.forEach((tell) => tell(topics)) },
    overChannel({
      send: (message) => connection.receive(message),
      onMessage: (listener) => (deliver = listener),
    }),
  )

  /** Calls back now and after each change. A refusal, such as a locked console's, is undefined. */
  function follow<Name extends QueryName>(
    name: Name,
    args: QueryInputs[Name],
    onResult: (result: QueryResults[Name] | undefined) => void,
  ): void {
    let reads: readonly Topic[] = []
    let last: string | undefined

    async function ask(): Promise<void> {
      const { answer, reads: topics } = await api.query(name, args)
      const text = JSON.stringify(answer)
      reads = topics
      if (text !== last) onResult(answer.ok ? answer.value : undefined)
      last = text
    }
    const refresh = () => void ask().catch(console.error)

    listeners.add((topics) => topics.some((topic) => reads.includes(topic)) && refresh())
    refresh()
  }

  return {
    follow,
    handOver: (link: string) => void api.command('link.receive', { link }).catch(console.error),
  }
}

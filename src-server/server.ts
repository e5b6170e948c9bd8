import type { Store } from './database/store'
import { jobs } from './features'
import { createApi } from './http/api'
import { startJobRunner } from './jobs/runner'

export interface RunningServer {
  readonly url: string
  /** Lets requests and the job in hand finish. The store stays open. */
  close(): Promise<void>
}

interface ServerOptions {
  readonly host: string
  readonly port: number
}

/** "Every interface" is no address that a link could lead to. */
const WILDCARDS = ['0.0.0.0', '::']

const urlOf = (host: string, port: number) =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}`

export async function startServer(
  store: Store,
  { host, port }: ServerOptions,
): Promise<RunningServer> {
  const api = await createApi(store)
  try {
    await api.listen({ host, port, listenTextResolver: () => 'ready' })
  } catch (error) {
    await api.close()
    throw error
  }
  const address = api.server.address()
  const boundPort = address !== null && typeof address === 'object' ? address.port : port
  store.settings.nowListeningAt(urlOf(WILDCARDS.includes(host) ? 'localhost' : host, boundPort))
  const stopJobs = startJobRunner(store, jobs)
  return {
    url: urlOf(host, boundPort),
    async close() {
      await Promise.all([api.close(), stopJobs()])
    },
  }
}

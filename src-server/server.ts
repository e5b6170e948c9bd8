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
  const stopJobs = startJobRunner(store, jobs)
  const address = api.server.address()
  const boundPort = typeof address === 'object' ? address?.port : port
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${String(boundPort)}`,
    async close() {
      await Promise.all([api.close(), stopJobs()])
    },
  }
}

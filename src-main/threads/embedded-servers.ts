import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createBirpc, type BirpcReturn } from 'birpc'
import { valueOf } from '#shared/problems/answer'
import type { EmbeddedKind, EmbeddedServers } from '../core/host'
import { overPort, startThread } from './port'
import type { ServerThreadApi } from './server-thread'

/** The embedded servers have a thread of their own, so that their work never delays a query. */
export function createEmbeddedServers(dataDirectory: string) {
  // The local company's file is the one that `deskhand serve` and the other commands use.
  const fileOf = (kind: EmbeddedKind) =>
    join(dataDirectory, kind === 'local' ? 'server' : 'demo', 'server.db')
  const placeOf = (kind: EmbeddedKind) => ({ file: fileOf(kind), kind })
  let running: BirpcReturn<ServerThreadApi> | undefined

  function thread(): BirpcReturn<ServerThreadApi> {
    if (running) return running
    const worker = startThread('server-thread')
    const rpc = createBirpc<ServerThreadApi>({}, overPort(worker))
    worker.on('error', console.error)
    worker.once('exit', () => {
      rpc.$close()
      running = undefined
    })
    return (running = rpc)
  }

  const servers: EmbeddedServers = {
    hasLocalCompany: () => existsSync(fileOf('local')),
    urlOf: async (kind) => valueOf(await thread().url(placeOf(kind))),
    createCompany: async (input) => valueOf(await thread().createCompany(placeOf('local'), input)),
    openDemo: async (persona) => valueOf(await thread().openDemo(placeOf('demo'), persona)),
    async removeDemo() {
      await running?.stop(fileOf('demo'))
      rmSync(dirname(fileOf('demo')), { recursive: true, force: true })
    },
  }

  return { servers, warmUp: () => void thread(), stop: async () => running?.stopAll() }
}

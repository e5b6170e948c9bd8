import { createBirpc } from 'birpc'
import { startEmbeddedServer, type EmbeddedServer } from '#server'
import type { NewCompany } from '#shared/companies/company'
import type { Persona } from '#shared/demo/personas'
import { answerOf } from '#shared/problems/answer'
import type { EmbeddedKind } from '../core/host'
import { overPort, requireParentPort } from './port'

interface Place {
  readonly file: string
  readonly kind: EmbeddedKind
}

const servers = new Map<string, Promise<EmbeddedServer>>()

function withServer<Result>(
  { file, kind }: Place,
  work: (server: EmbeddedServer) => Result | Promise<Result>,
) {
  return answerOf<Result>(async () => {
    const server = servers.get(file) ?? startEmbeddedServer(file, kind)
    servers.set(file, server)
    // A start that failed is tried again with the next call.
    server.catch(() => servers.delete(file))
    return work(await server)
  }, console.error)
}

async function stop(file: string): Promise<void> {
  const server = servers.get(file)
  servers.delete(file)
  await (await server)?.close()
}

const api = {
  url: (place: Place) => withServer(place, ({ url }) => url),
  createCompany: (place: Place, input: NewCompany) =>
    withServer(place, (server) => server.createCompany(input)),
  openDemo: (place: Place, persona: Persona) =>
    withServer(place, (server) => server.openDemo(persona)),
  stop,
  async stopAll(): Promise<void> {
    await Promise.all([...servers.keys()].map(stop))
  },
}

export type ServerThreadApi = typeof api

createBirpc(api, overPort(requireParentPort()))

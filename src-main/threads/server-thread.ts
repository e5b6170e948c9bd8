import { createBirpc } from 'birpc'
import { startEmbeddedServer, type EmbeddedServer } from '#server'
import type { NewCompany } from '#shared/companies/company'
import type { Persona } from '#shared/demo/personas'
import { answerOf } from '#shared/problems/answer'
import { overPort, requireParentPort } from './port'

const servers = new Map<string, Promise<EmbeddedServer>>()

function withServer<Result>(
  file: string,
  work: (server: EmbeddedServer) => Result | Promise<Result>,
) {
  return answerOf<Result>(async () => {
    const server = servers.get(file) ?? startEmbeddedServer(file)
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
  url: (file: string) => withServer(file, ({ url }) => url),
  createCompany: (file: string, input: NewCompany) =>
    withServer(file, (server) => server.createCompany(input)),
  openDemo: (file: string, persona: Persona) =>
    withServer(file, (server) => server.openDemo(persona)),
  stop,
  async stopAll(): Promise<void> {
    await Promise.all([...servers.keys()].map(stop))
  },
}

export type ServerThreadApi = typeof api

createBirpc(api, overPort(requireParentPort()))

import { z } from 'zod'
import type { apiCommands, apiQueries, EndpointCall } from '#shared/api/bridge'
import { endpoints } from '#shared/api/endpoints'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { request } from '../sync/http'

const fieldsSchema = z.record(z.string(), z.unknown())

/** The server gets the input as it was given, and reads it with the same schema. */
function requestFor({ name, input }: EndpointCall) {
  const { method, path, input: schema } = endpoints[name]
  validate(schema, input)
  const fields = new Map(Object.entries(validate(fieldsSchema, input)))
  const filled = path.replace(/:(\w+)/g, (_match, field: string) => {
    const value = String(fields.get(field))
    fields.delete(field)
    return encodeURIComponent(value)
  })
  const rest = Object.fromEntries(fields)
  return {
    path: filled,
    config: { method, ...(method === 'GET' ? { params: rest } : { data: rest }) },
  }
}

/** An answer without a body arrives as an empty text. */
function answerSchemaFor({ name }: EndpointCall) {
  return z.preprocess((body) => (body === '' ? undefined : body), endpoints[name].output)
}

export const apiQueryHandlers: QueryHandlers<typeof apiQueries> = {
  'server.lastAnswer': {
    reads: [],
    run: ({ session }, call) => session.workspace().cache.answers.get(call),
  },
}

export const apiCommandHandlers: CommandHandlers<typeof apiCommands> = {
  async 'server.call'({ session, touch }, call) {
    const { method, unkept } = endpoints[call.name]
    const { path, config } = requestFor(call)
    const workspace = session.workspace()
    const answer = await workspace.callServer(answerSchemaFor(call), path, config)
    // The user may have signed out while the server was answering.
    if (!workspace.cache.db.open) return answer
    if (method !== 'GET') {
      await workspace.catchUp()
      await session.refreshStanding()
      touch('server')
    } else if (!unkept) {
      workspace.cache.answers.keep(call, { answer, receivedAt: workspace.clock() })
    }
    return answer
  },

  async 'server.callAsGuest'({ session }, { server, ...call }) {
    if (endpoints[call.name].permission !== 'public') throw refusal('signed-out')
    const { path, config } = requestFor(call)
    const url = `${await session.urlOf(server)}/api/v2/${path}`
    // It may carry a password, which goes to the address that was typed and nowhere else.
    return request(answerSchemaFor(call), { ...config, url, maxRedirects: 0 })
  },
}

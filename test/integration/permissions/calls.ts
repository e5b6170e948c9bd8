import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { onTestFinished } from 'vitest'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { endpoints } from '#shared/api/endpoints'
import { mutations } from '#shared/sync/mutations'
import { readIdentity } from '../../../src-server/database/identity'
import { testServer } from '../../support/server'
import { queued } from '../../support/sync-caller'
import { imitate } from '../../support/translators'
import { fieldsOf, kindIn, pathField } from './fields'

export const isForContacts = (access) => ['contact', 'contact-or-guest'].includes(access)
export const isForOperators = (access) => ['operator', 'gateway'].includes(access)
export const isForUsers = (access) => ['user', 'signed-in'].includes(access)

/** A server, and every route that it registered, so that a new route is covered unasked. */
export async function serverWithRoutes() {
  const { env, close } = await imitate('google')
  onTestFinished(close)
  const registered = []
  const collect = ({ fastify }) => fastify.addHook('onRoute', (route) => registered.push(route))
  subscribe('fastify.initialization', collect)
  const server = await testServer({ env }).finally(() =>
    unsubscribe('fastify.initialization', collect),
  )
  const routes = registered.flatMap(({ method: methods, url, config, schema }) =>
    [methods].flat().map((method) => ({ ...config, method, url, schema })),
  )
  return { server: { ...server, ...(await readIdentity(server.store)) }, routes }
}

/** routes.test.ts pins the public routes, and shows that the others left out have a twin. */
export const isInMatrix = ({ method, url, permission }) =>
  permission !== 'public' &&
  method !== 'HEAD' &&
  (url.startsWith('/c/') || !isForContacts(permission))

async function send({ url }, { token, companyId, headers }, method, path, body) {
  const response = await fetch(url + path, {
    method,
    body: body && JSON.stringify(body),
    headers: {
      ...(body && { 'content-type': 'application/json' }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...(companyId && { [COMPANY_HEADER]: companyId }),
      ...headers,
    },
  })
  const isEndless = response.headers.get('content-type') === 'text/event-stream'
  if (isEndless) await response.body.cancel()
  return { status: response.status, text: isEndless ? '' : await response.text() }
}

export function routeCall(server, { method, url, schema, permission, despiteBlock }) {
  const declared = Object.values(endpoints).find(
    (endpoint) => endpoint.method === method && `/api/v2/${endpoint.path}` === url,
  )
  const path = url.replace('/c/:company', '').replace('/api/v2/', '')
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name]) => name)
  const described = fieldsOf(declared?.input ?? schema?.body ?? schema?.querystring)
  const undescribed = inPath.filter((name) => !described.some((field) => field.name === name))
  return {
    name: `${method} ${path}`,
    access: permission,
    despiteBlock,
    fields: [...described, ...undescribed.map(pathField)],
    about: kindIn(/([\w-]+)\/:id/.exec(path)?.[1] ?? path.split('/').at(-1)),
    created: method === 'POST' && !inPath.includes('id') ? 'id' : undefined,
    makes: method === 'POST' && !path.includes('/') ? kindIn(path) : undefined,
    send(who, input) {
      const filled = url.replace(/:(\w+)/g, (_, name) => ({ company: who.slug, ...input })[name])
      const rest = Object.entries(input).filter(
        ([name, value]) => !inPath.includes(name) && value !== undefined,
      )
      return method === 'GET'
        ? send(server, who, method, `${filled}?${new URLSearchParams(rest)}`)
        : send(server, who, method, filled, Object.fromEntries(rest))
    },
  }
}

/** A mutation's outcome is given as the status that a route would have. */
function statusOf({ problems: [problem] = [] }) {
  return problem ? ({ forbidden: 403, unexpected: 500 }[problem.code] ?? 422) : 200
}

export function mutationCalls(server) {
  return Object.entries(mutations).map(([name, { permission, args, creates }]) => {
    const fields = fieldsOf(args)
    const about = kindIn(name.split('.')[0])
    const ids = fields.filter(({ isId }) => isId).map((field) => field.name)
    const created = creates ? (ids.find((id) => kindIn(id) === about) ?? ids[0]) : undefined
    return {
      name,
      access: permission,
      fields,
      about,
      created,
      makes: created && kindIn(created),
      async send(who, input) {
        const body = { epoch: server.epoch, mutations: [queued(name, input)] }
        const answer = await send(server, who, 'POST', '/api/v2/sync/push', body)
        if (answer.status !== 200) return answer
        return { ...answer, status: statusOf(JSON.parse(answer.text).outcomes[0]) }
      },
    }
  })
}

import type { StateAnswer } from '#shared/customers/api'
import type { Method } from '../contract'
import { textOf } from '../fields'
import { PATIENCE, type HostUser } from './host-user'
import { apiHostOf, localesOf, type Options } from './options'
import { storedObject } from './storage'

function stateIn(response: { ok: boolean; status: number; json(): Promise<StateAnswer> }) {
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

/** Speaks to the server as the host app's user, or else under an anonymous id. */
export function createConnection(options: Options, user: HostUser) {
  const stored = storedObject('localStorage', 'ideabug:state')
  const anonymousId = () => /^\w+$/.exec(textOf(stored.read(), 'anonymous_id'))?.[0]
  let hasIdentified = false
  let minting: Promise<StateAnswer> | undefined

  async function send(token: string | undefined, method: Method, path: string, body?: object) {
    const [sender, sentId] = [user.id, anonymousId()]
    const response = await fetch(apiHostOf(options) + path, {
      method,
      body: JSON.stringify(body),
      credentials: 'omit',
      cache: 'no-store',
      signal: AbortSignal.timeout(PATIENCE),
      headers: {
        'Content-Type': 'application/json',
        'Accept-Language': localesOf(options).join(),
        ...(sentId && { 'X-Ideabug-Anon-Id': sentId }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
    })
    // It is empty once the anonymous contact has been merged into the user's.
    const id = response.headers.get('X-Ideabug-Anonymous-Id')
    if (id !== null && id !== (sentId ?? '') && sender === user.id) {
      stored.write({ v: 1, anonymous_id: id || undefined })
    }
    return response
  }

  const identify = (token?: string) => send(token, 'POST', '/api/v1/identity').then(stateIn)
  const mint = () => (minting ??= identify().finally(() => (minting = undefined)))

  function fetchState(token?: string): Promise<StateAnswer> {
    if (!token && !anonymousId()) return mint()
    return hasIdentified ? send(token, 'GET', '/api/v1/state').then(stateIn) : identify(token)
  }

  return {
    async state(token?: string): Promise<StateAnswer> {
      const state = await fetchState(token)
      hasIdentified = true
      return state
    },

    async request(method: Method, path: string, body?: object): Promise<Response> {
      const { departures } = user
      const token = await user.token()
      const requireSameUser = () => {
        const isInDoubt = token === undefined && user.id
        if (isInDoubt || departures !== user.departures) throw new Error('The user is unknown')
      }
      requireSameUser()
      if (!token && !anonymousId()) await mint()
      const response = await send(token, method, path, body)
      requireSameUser()
      return response
    },
  }
}

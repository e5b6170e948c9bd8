import { onTestFinished } from 'vitest'
import { subscribers } from '../../../src-server/features'
import { browserOn, mailAfter } from '../pages/support'

export const NEW_PASSWORD = 'a staple for the horse'
export const TWICE = { password: NEW_PASSWORD, repeated: NEW_PASSWORD }

export const askFor = (server, what, email, more = {}) =>
  server.request('POST', `/api/v2/${what}`, { body: { email, ...more }, token: null })

/** The mail that a request for a link leads to, and a browser to open the link in. */
export async function mailedLink(server, ...request) {
  return {
    ...(await mailAfter(server, () => askFor(server, ...request))),
    browser: browserOn(server),
  }
}

export async function isSignedIn(server, token) {
  return (await server.request('GET', '/api/v2/sessions/current', { token })).status === 200
}

/** Every event from now on. */
export function heardEvents() {
  const events = []
  const listen = async (_transaction, event) => void events.push(event)
  subscribers.push(listen)
  onTestFinished(() => subscribers.splice(subscribers.indexOf(listen), 1))
  return events
}

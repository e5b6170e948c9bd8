import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const SILENCE = Symbol('silence')

/** A local server that gives the `answers` that a test queues, and then its usual one. */
export async function outsideService(usualBody) {
  const [requests, answers] = [[], []]
  const server = createServer(async (request, response) => {
    const sent = await text(request)
    requests.push({ url: request.url, body: sent && JSON.parse(sent) })
    const answer = answers.shift() ?? {}
    if (answer === SILENCE) return
    const { status = 200, headers, body = usualBody } = answer
    response.writeHead(status, headers).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  return { url, requests, answers, hangUp: () => server.closeAllConnections() }
}

export async function testIpApi() {
  const berlin = { status: 'success', country: 'Germany', countryCode: 'DE', city: 'Berlin' }
  const service = await outsideService(berlin)
  return { ...service, env: { IP_API_ENABLED: 'true', IP_API_URL: service.url } }
}

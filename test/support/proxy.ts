import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

const PORTAL = '<!doctype html><title>Hotel Wi-Fi</title><p>Accept the terms to continue.'

/** `ask` passes the request on, and gives the server's answer. */
const faults = {
  'drop-request': (response) => response.destroy(),
  async 'lose-answer'(response, ask) {
    await buffer(await ask())
    response.destroy()
  },
  async 'cut-answer'(response, ask) {
    const answer = await ask()
    const body = await buffer(answer)
    response.writeHead(answer.statusCode, answer.headers)
    response.write(body.subarray(0, body.length / 2), () => response.destroy())
  },
  unavailable: (response) => response.writeHead(503).end('Service Unavailable'),
  portal: (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PORTAL),
}

async function passOn(response, ask) {
  const answer = await ask()
  response.writeHead(answer.statusCode, answer.headers)
  answer.on('error', () => response.destroy()).pipe(response)
  response.once('close', () => answer.destroy())
}

/** The network between a console and a test's server. A route is a path's last part: `push`. */
export async function faultyProxy(serverUrl) {
  const requests = []
  const open = new Map()
  let planned = []
  let outage

  function faultFor(route) {
    const plan = planned.find((candidate) => candidate.route === route)
    if (!plan || plan.after-- > 0) return outage
    planned = planned.filter((other) => other !== plan)
    return plan.fault
  }

  async function handle(request, response) {
    const { method, headers, url } = request
    const route = url.split('/').at(-1)
    const body = await buffer(request)
    requests.push({ route, headers, body: body.length > 0 ? JSON.parse(body) : undefined })
    open.set(response, route)
    response.once('close', () => open.delete(response))
    const ask = async () => {
      const outgoing = forward(serverUrl + url, { method, headers, agent: false }).end(body)
      return (await once(outgoing, 'response'))[0]
    }
    const fault = faultFor(route)
    if (typeof fault === 'function') await fault()
    await (faults[fault] ?? passOn)(response, ask)
  }

  const proxy = createServer((request, response) => {
    // A server that is down looks the same from behind the proxy.
    handle(request, response).catch(() => response.destroy())
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void proxy.close().closeAllConnections())

  return {
    url: `http://127.0.0.1:${proxy.address().port}`,
    requestsTo: (route) => requests.filter((request) => request.route === route),
    isOpen: (route) => [...open.values()].includes(route),
    /** Spoils one request, once `after` others to that route have passed. */
    failNext: (route, fault, { after = 0 } = {}) => void planned.push({ route, fault, after }),
    /** Keeps the next request waiting until `meanwhile` is done. */
    delayNext: (route, meanwhile) => void planned.push({ route, fault: meanwhile, after: 0 }),
    failAll: (fault = 'drop-request') => void (outage = fault),
    mend() {
      outage = undefined
      planned = []
    },
  }
}

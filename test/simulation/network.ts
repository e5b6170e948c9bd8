import { once } from 'node:events'
import { Agent, createServer, request as forward } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** `ask` passes the request on, and gives the server's whole answer. Null breaks the connection. */
const faults = {
  none: ({ ask }) => ask(),
  loseRequest: () => null,
  loseAnswer: ({ ask }) => ask().then(() => null),
  repeatRequest: ({ ask }) => ask().then(ask),
  /** The console gives up on it, and it reaches the server at some later step. */
  delayRequest: ({ ask, late }) => void late.push(ask),
  /** It is answered, and a copy reaches the server at some later step. */
  repeatLater: ({ ask, late }) => (late.push(ask), ask()),
  async delayAnswer({ ask, meanwhile }) {
    const answer = await ask()
    await meanwhile()
    return answer
  },
}

export const faultNames = Object.keys(faults).filter((name) => name !== 'none')

/** What lies between one console and a server that may move. `overhear` gets each exchange. */
export async function unreliableNetwork(server, overhear) {
  const agent = new Agent({ keepAlive: true })
  const late = []
  let isDown = false
  let planned

  async function send({ method, url, headers }, body) {
    const options = { method, headers: { ...headers, 'accept-encoding': 'identity' }, agent }
    const [answer] = await once(forward(server.url + url, options).end(body), 'response')
    const content = await buffer(answer)
    if (answer.statusCode === 200 && url.endsWith('/push')) overhear(JSON.parse(content))
    if (answer.statusCode >= 500) server.failures.push(`${url}: ${content}`)
    return { status: answer.statusCode, headers: answer.headers, content }
  }

  function planFor({ url }) {
    if (isDown) return { fault: 'loseRequest' }
    if (!planned || !url.endsWith(planned.route) || planned.after-- > 0) return { fault: 'none' }
    const plan = planned
    planned = undefined
    return plan
  }

  async function handle(request, response) {
    const body = await buffer(request)
    network.token = request.headers.authorization?.replace('Bearer ', '')
    const { fault, meanwhile } = planFor(request)
    const answer = await faults[fault]({ ask: () => send(request, body), late, meanwhile })
    if (answer) response.writeHead(answer.status, answer.headers).end(answer.content)
    else response.destroy()
  }

  const proxy = createServer((request, response) => {
    handle(request, response).catch((error) => {
      if (!error.code) server.failures.push(error)
      response.destroy()
    })
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    proxy.close().closeAllConnections()
    agent.destroy()
  })

  const network = {
    url: `http://127.0.0.1:${proxy.address().port}`,
    setDown: (down) => void (isDown = down),
    /** For one request to a route, once `after` others have passed. Nothing ends the plan. */
    plan: (plan = undefined) => void (planned = plan),
    async deliverLate() {
      for (const ask of late.splice(0)) await ask()
    },
  }
  return network
}

import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'

/** A name that only the proxy knows, so nothing can reach the server past it. */
export const BEHIND_PROXY = 'http://desk.test'

/** An HTTP proxy that leads to one server, and notes all that is asked of it. */
export async function forwardProxy(serverUrl) {
  const asked = []
  const streams = new Set()
  const proxy = createServer((request, response) => {
    const { url, method, headers } = request
    asked.push(url)
    if (!url.startsWith(`${BEHIND_PROXY}/`)) return response.writeHead(403).end()
    if (url.endsWith('/sync/events')) streams.add(response)
    const target = url.replace(BEHIND_PROXY, serverUrl)
    const onward = forward(target, { method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    })
    request.pipe(onward).on('error', () => response.destroy())
    response.on('close', () => (streams.delete(response), onward.destroy()))
  })
  proxy.on('connect', ({ url }, socket) => (asked.push(url), socket.destroy()))
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening')
  const url = `http://127.0.0.1:${proxy.address().port}`
  // Without a desktop environment, these variables are the system's proxy settings.
  const env = { http_proxy: url, https_proxy: url, XDG_CURRENT_DESKTOP: '', DESKTOP_SESSION: '' }
  return { asked, streams, env }
}

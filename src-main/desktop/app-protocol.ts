import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { app, protocol } from 'electron'
import { contentPolicy } from '#shared/bridge/content-policy'

const SCHEME = 'app'
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** `npm run dev` serves the renderer itself. */
const devUrl = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
export const rendererUrl = new URL(devUrl ?? `${SCHEME}://deskhand/index.html`)

/** By protocol and host, because Node gives an `app:` URL the origin "null". */
export function isRenderer(url = ''): boolean {
  if (!URL.canParse(url)) return false
  const { protocol, host } = new URL(url)
  return protocol === rendererUrl.protocol && host === rendererUrl.host
}

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ])
}

export function serveRenderer(directory: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // Parsing has resolved every "..", and the path is never decoded, so it stays in the folder.
    const { pathname } = new URL(url)
    const type = CONTENT_TYPES[extname(pathname)]
    const body = type && (await readFile(join(directory, pathname)).catch(() => undefined))
    if (!type || !body || !isRenderer(url)) return new Response(null, { status: 404 })
    return new Response(body, {
      headers: { 'content-type': type, 'content-security-policy': contentPolicy() },
    })
  })
}

import { randomUUID } from 'node:crypto'

export interface RelayedRequest {
  readonly url: string
  readonly method: string
  readonly headers: Record<string, string>
  readonly body: ArrayBuffer | null
}

export type SendRequest = (request: RelayedRequest, signal: AbortSignal) => Promise<Response>

interface Exchange {
  readonly controller: AbortController
  reader?: ReadableStreamDefaultReader<Uint8Array>
}

/**
 * Only the main thread can use the system's network settings, so it makes the core's requests.
 * An answer is fetched piece by piece, since the event stream has no end.
 */
export function createHttpRelay(send: SendRequest) {
  const exchanges = new Map<string, Exchange>()

  function endRequest(id: string): void {
    exchanges.get(id)?.controller.abort()
    exchanges.delete(id)
  }

  const api = {
    async beginRequest(id: string, request: RelayedRequest) {
      const exchange: Exchange = { controller: new AbortController() }
      exchanges.set(id, exchange)
      const { status, headers, body } = await send(request, exchange.controller.signal)
      exchange.reader = body?.getReader()
      if (!body) exchanges.delete(id)
      return { status, headers: [...headers], hasBody: body !== null }
    },
    /** Null at the end. */
    async readAnswer(id: string): Promise<Uint8Array | null> {
      const piece = (await exchanges.get(id)?.reader?.read())?.value
      if (!piece) exchanges.delete(id)
      return piece ?? null
    },
    endRequest,
  }
  return { api, endAll: () => [...exchanges.keys()].forEach(endRequest) }
}

export type HttpRelayApi = ReturnType<typeof createHttpRelay>['api']

/** The other end, in the core's thread. */
export async function fetchThrough(relay: HttpRelayApi, request: Request): Promise<Response> {
  const { url, method, signal } = request
  const id = randomUUID()
  const body = request.body && (await request.arrayBuffer())
  const end = () => relay.endRequest(id)
  function fail(error: unknown): never {
    end()
    throw error
  }

  signal.throwIfAborted()
  signal.addEventListener('abort', end)
  const relayed = { url, method, body, headers: Object.fromEntries(request.headers) }
  const { hasBody, ...head } = await relay.beginRequest(id, relayed).catch(fail)
  if (!hasBody) return new Response(null, head)

  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const piece = await relay.readAnswer(id).catch(fail)
    // Through `request`, which keeps it alive: once collected, it would no longer pass on an abort.
    request.signal.throwIfAborted()
    if (piece) stream.enqueue(piece)
    else stream.close()
  }
  return new Response(new ReadableStream({ pull, cancel: end }), head)
}

import type { FastifyRequest } from 'fastify'
import type { z } from 'zod'
import type { Endpoint } from '#shared/api/endpoint'
import { validate } from '#shared/problems/validate'
import type { Api } from './access'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** What the route was made from, if it was. */
    endpoint?: Endpoint
  }
}

function inputOf({ method, query, body, params }: FastifyRequest): object {
  return Object.assign({}, ['GET', 'HEAD'].includes(method) ? query : body, params)
}

/** The answer goes through its schema, so a field that is not declared never leaves. */
export function serve<Input extends z.ZodType, Output extends z.ZodType>(
  api: Api,
  endpoint: Endpoint<Input & z.ZodType<z.output<Input>>, Output>,
  handle: (input: z.output<Input>, request: FastifyRequest) => Promise<z.input<Output>>,
): void {
  const { method, path, permission, despiteBlock, status } = endpoint
  api.route({
    method,
    url: `/api/v2/${path}`,
    config: { permission, despiteBlock, endpoint },
    async handler(request, reply) {
      const input = validate<z.output<Input>>(endpoint.input, inputOf(request))
      const answer: unknown = endpoint.output.parse(await handle(input, request))
      return reply.code(status ?? (answer === undefined ? 204 : 200)).send(answer)
    },
  })
}

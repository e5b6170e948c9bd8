import { LogController, type FastifyReply, type FastifyRequest } from 'fastify'
import { originOf } from '../origin/origin'

/** One line for each request, written when it has been answered. */
export class RequestLog extends LogController {
  override incomingRequest(): void {
    // Its fields are in the line of the answer.
  }

  override requestCompleted(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const { method, url, route, address } = originOf(request)
    const status = reply.statusCode
    const fields = { route, status, ms: Math.round(reply.elapsedTime), remoteAddress: address }
    const message = `${method} ${url} ${status}`
    if (error) request.log.error({ ...fields, err: error }, message)
    else if (status >= 500) request.log.error(fields, message)
    else request.log.info(fields, message)
  }
}

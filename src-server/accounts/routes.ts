import { signInRequestSchema } from '#shared/accounts/sign-in'
import type { Store } from '../database/store'
import { bearerToken, type Api } from '../http/access'
import { signIn, signOut } from './sign-in'

export function accountRoutes(api: Api, store: Store): void {
  api.post(
    '/api/v2/sessions',
    { config: { permission: 'public' }, schema: { body: signInRequestSchema } },
    async (request, reply) => reply.code(201).send(await signIn(store, request.body, request.ip)),
  )

  api.delete(
    '/api/v2/sessions/current',
    { config: { permission: 'signed-in' } },
    async (request, reply) => {
      await signOut(store, bearerToken(request))
      return reply.code(204).send()
    },
  )
}

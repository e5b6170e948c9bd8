import { signInRequestSchema } from '#shared/accounts/sign-in'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { signIn, signOut } from './sign-in'
import { readStanding } from './standing'

export function accountRoutes(api: Api, store: Store): void {
  const signedIn = { config: { permission: 'signed-in' } } as const

  api.post(
    '/api/v2/sessions',
    { config: { permission: 'public' }, schema: { body: signInRequestSchema } },
    async (request, reply) => reply.code(201).send(await signIn(store, request.body, request.ip)),
  )

  api.get('/api/v2/sessions/current', { ...signedIn, logLevel: 'warn' }, (request) =>
    readStanding(store, sessionOf(request).user),
  )

  api.delete('/api/v2/sessions/current', signedIn, async (request, reply) => {
    await signOut(store, sessionOf(request))
    return reply.code(204).send()
  })
}

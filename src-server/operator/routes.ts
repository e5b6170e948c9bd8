import type { FastifyRequest } from 'fastify'
import { operatorEndpoints } from '#shared/operator/endpoints'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { changeUser, type UserChange } from './change-user'
import { listUsers, readUser } from './read-users'

export function userRoutes(api: Api, store: Store): void {
  const db = store.acrossCompanies

  async function change(request: FastifyRequest, id: string, wanted: UserChange) {
    const actor = actorOf(sessionOf(request).user)
    await store.transaction((server) => changeUser(server, actor, id, wanted))
    return readUser(db, id)
  }

  serve(api, operatorEndpoints['users.list'], (filter) => listUsers(db, filter))
  serve(api, operatorEndpoints['users.read'], ({ id }) => readUser(db, id))
  serve(api, operatorEndpoints['users.block'], ({ id, reason }, request) =>
    change(request, id, { type: 'user.blocked', reason }),
  )
  serve(api, operatorEndpoints['users.unblock'], ({ id }, request) =>
    change(request, id, { type: 'user.unblocked' }),
  )
  serve(api, operatorEndpoints['users.delete'], ({ id }, request) =>
    change(request, id, { type: 'user.deleted' }),
  )
  serve(api, operatorEndpoints['users.restore'], ({ id }, request) =>
    change(request, id, { type: 'user.restored' }),
  )
}

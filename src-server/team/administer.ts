import type { FastifyRequest } from 'fastify'
import type { z } from 'zod'
import type { Endpoint } from '#shared/api/endpoint'
import type { Permission } from '#shared/companies/permissions'
import { refusal } from '#shared/problems/problem'
import { actorOf, findUserById, type KnownUser } from '../accounts/users'
import { lockPlatform } from '../companies/platform'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction, Store } from '../database/store'
import { callerOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { heldBy, readRoster, type Roster } from './roster'

/** A change to who may do what, with the team as it is under the company's lock. */
export interface Administration extends Roster {
  readonly server: ServerTransaction
  readonly transaction: CompanyTransaction
  readonly user: KnownUser
  /** What that user may do. */
  readonly held: readonly Permission[]
}

function requireAccess({ company, user, held }: Administration, { permission }: Endpoint): void {
  if (permission === 'owner') {
    if (!user.isOperator && company.ownerId !== user.id) throw refusal('owner-only')
  } else if (!held.some((name) => name === permission)) {
    throw refusal('forbidden', { params: { permission } })
  }
}

function administer<Result>(
  store: Store,
  request: FastifyRequest,
  work: (administration: Administration) => Promise<Result>,
): Promise<Result> {
  const caller = callerOf(request)
  return store.transaction(async (server) => {
    // Who is an operator is decided there, and some of these changes write there too.
    await lockPlatform(server)
    const user = caller.user && (await findUserById(server.acrossCompanies, caller.user.id))
    if (!user) throw refusal('no-membership')
    return server.inCompany(caller.company.id, actorOf(user), async (transaction) => {
      const roster = await readRoster(transaction.db)
      return work({ ...roster, server, transaction, user, held: heldBy(roster, user) })
    })
  })
}

/**
 * Serves an endpoint in one transaction, in which its permission is checked once more. Two admins
 * who strip each other at the same moment therefore cannot both succeed.
 */
export function administration(api: Api, store: Store) {
  return <Input extends z.ZodType, Output extends z.ZodType>(
    endpoint: Endpoint<Input & z.ZodType<z.output<Input>>, Output>,
    change: (administration: Administration, input: z.output<Input>) => Promise<z.input<Output>>,
  ): void => {
    serve<Input, Output>(api, endpoint, (input, request) =>
      administer(store, request, (current) => {
        requireAccess(current, endpoint)
        return change(current, input)
      }),
    )
  }
}

import { billingEndpoints as endpoints } from '#shared/billing/endpoints'
import { PLATFORM } from '#shared/companies/platform'
import { actorOf } from '../accounts/users'
import { issueApiKey, listApiKeys, revokeApiKey } from '../companies/api-keys'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'

/** A gateway's key is an API key of the platform company that holds no permission. */
export function gatewayKeyRoutes(api: Api, store: Store): void {
  const platform = store.company(PLATFORM.id)

  serve(api, endpoints['gatewayKeys.list'], async () => ({ data: await listApiKeys(platform) }))
  serve(api, endpoints['gatewayKeys.create'], ({ name }, request) =>
    platform.write(actorOf(sessionOf(request).user), (books) => issueApiKey(books, name, [])),
  )
  serve(api, endpoints['gatewayKeys.revoke'], ({ id }, request) =>
    platform.write(actorOf(sessionOf(request).user), (books) => revokeApiKey(books, id)),
  )
}

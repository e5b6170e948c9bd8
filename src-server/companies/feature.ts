import { companyEndpoints as endpoints } from '#shared/companies/endpoints'
import { requireHeld } from '#shared/team/authority'
import type { Store } from '../database/store'
import type { Feature } from '../feature'
import { callerOf, sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { administration } from '../team/administer'
import { issueApiKey, listApiKeys, revokeApiKey } from './api-keys'
import { createOwnCompany } from './create-company'
import { deleteCompany } from './delete-company'
import { removeLogo, setLogo } from './logo'
import { tellOfCreation, tellOfDeletion } from './notices'
import { purgeCompanyJob } from './purge'

function routes(api: Api, store: Store): void {
  const administer = administration(api, store)
  serve(api, endpoints['company.create'], ({ name, country, time_zone: timeZone }, request) =>
    createOwnCompany(store, sessionOf(request).user, { name, country, timeZone }),
  )
  administer(endpoints['company.delete'], (admin, { name }) => deleteCompany(admin, name))
  administer(endpoints['company.setLogo'], ({ transaction }, input) =>
    setLogo(transaction, input.data_url),
  )
  administer(endpoints['company.removeLogo'], ({ transaction }) => removeLogo(transaction))

  serve(api, endpoints['apiKeys.list'], async (_input, request) => ({
    data: await listApiKeys(callerOf(request).company),
  }))
  administer(endpoints['apiKeys.create'], ({ transaction, held }, { name, permissions }) => {
    requireHeld(held, permissions)
    return issueApiKey(transaction, name, permissions)
  })
  administer(endpoints['apiKeys.revoke'], ({ transaction }, { id }) =>
    revokeApiKey(transaction, id),
  )
}

export const companies: Feature = {
  routes,
  subscribers: [tellOfCreation, tellOfDeletion],
  jobs: [purgeCompanyJob],
}

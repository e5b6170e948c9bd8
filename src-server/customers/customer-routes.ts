import { z } from 'zod'
import type { Api } from '../http/access'

export const companyParams = z.object({ company: z.string().optional() })

/** Registers routes twice: under a company's slug, and without one for the default company. */
export async function forEveryCompany(api: Api, routes: (scope: Api) => void): Promise<void> {
  for (const prefix of ['', '/c/:company']) {
    await api.register(
      (scope: Api, _options, done) => {
        routes(scope)
        done()
      },
      { prefix },
    )
  }
}

import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { requireCompany } from '../companies/find-company'
import { companyParams } from '../customers/customer-routes'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { createFileCache, fileOf, sendFile } from '../http/public-files'
import { publishedLanguages, publishedMessages, versionOf } from './published'

const OPTIONS = { config: { permission: 'public' }, logLevel: 'warn' } as const

const schema = {
  params: companyParams.extend({ name: z.string() }),
  querystring: z.object({ only: z.literal('overrides').optional() }),
}

/** A browser may keep these files, and asks each time whether they still hold. */
export function localeRoutes(store: Store): (api: Api) => void {
  const cached = createFileCache()

  return (api) => {
    api.get(
      '/locales/versions.json',
      { ...OPTIONS, schema: { params: companyParams } },
      async (request, reply) => {
        const company = await requireCompany(store, request.params.company)
        const { db } = store.company(company.id)
        const versions: Record<string, object> = {}
        for (const language of await publishedLanguages(db)) {
          versions[language] = await versionOf(db, company, language)
        }
        const file = fileOf('versions.json', JSON.stringify(versions))
        return sendFile(request, reply, file, 'no-cache')
      },
    )

    api.get('/locales/:name', { ...OPTIONS, schema }, async (request, reply) => {
      const { params, query } = request
      const company = await requireCompany(store, params.company)
      const file = await store.company(company.id).snapshot(async (db) => {
        const language = (await publishedLanguages(db)).find((tag) => `${tag}.json` === params.name)
        if (!language) throw refusal('no-such-route')
        const { hash } = await versionOf(db, company, language)
        return cached(`${hash} ${query.only ?? 'all'}`, async () =>
          fileOf(params.name, JSON.stringify(await publishedMessages(db, language, query.only))),
        )
      })
      return sendFile(request, reply, file, 'no-cache')
    })
  }
}

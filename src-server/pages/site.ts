import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { pageField } from '#shared/api/fields'
import type { Company } from '#shared/companies/company'
import { refusal } from '#shared/problems/problem'
import type { Phrase } from '#shared/wording/phrase'
import { findCompany, requireCompany } from '../companies/find-company'
import type { CompanyStore, Store } from '../database/store'
import { readOverrides } from '../wording/read-messages'
import { reworded } from '../wording/reworded'
import { readerOf, type Reader } from './reader'

/** One company's pages, as one reader sees them. */
export interface Site extends Reader {
  readonly company: CompanyStore
  readonly details: Company
  /** In every language, since the reader's may be settled only once they are known. */
  readonly overrides: readonly Phrase[]
  /** Left out at the default company's short addresses. */
  readonly slug: string | undefined
  readonly hasChangelog: boolean
}

type Query = Readonly<Record<string, string | number | undefined>>

const companyParams = z.object({ company: z.string().optional() })

async function hasChangelog(store: Store, { id, changelogIsPublic }: Company): Promise<boolean> {
  if (changelogIsPublic) return true
  return store.settings.customers.changelogIsPublic && (await findCompany(store))?.id === id
}

export async function siteOf(
  store: Store,
  request: FastifyRequest,
  slug = companyParams.safeParse(request.params).data?.company,
): Promise<Site> {
  const details = await requireCompany(store, slug)
  const company = store.company(details.id)
  const overrides = await readOverrides(company.db)
  const reader = await readerOf(request, store, { companyLocale: details.defaultLocale })
  return {
    ...reworded(reader, overrides),
    company,
    overrides,
    details,
    slug,
    hasChangelog: await hasChangelog(store, details),
  }
}

function addressOf({ slug, chosenLocale }: Site, path: string, query: Query): string {
  const search = new URLSearchParams()
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) search.set(name, String(value))
  }
  if (chosenLocale) search.set('lang', chosenLocale)
  return `${slug === undefined ? '' : `/c/${slug}`}${path}${search.size > 0 ? '?' : ''}${search.toString()}`
}

/** It names no host, so it works however the reader reached the server. */
export function linkTo(site: Site, path: string, query: Query = {}): string {
  return site.root + addressOf(site, path, query)
}

/** For what is read elsewhere: a feed, or a link's preview. */
export function urlOf(site: Site, path: string, query: Query = {}): string {
  return site.company.settings.siteUrl + addressOf(site, path, query)
}

export function requestedPage({ query }: Site): number {
  const page = pageField.safeParse(query.get('page') ?? undefined).data
  if (page === undefined) throw refusal('no-such-route')
  return page
}

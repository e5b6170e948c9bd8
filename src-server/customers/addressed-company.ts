import type { FastifyRequest } from 'fastify'
import type { Company } from '#shared/companies/company'
import { findCompany, requireCompany } from '../companies/find-company'
import type { Store } from '../database/store'

/** CORS and then the guard need the company of a customer's request, and share one lookup. */
const found = new WeakMap<FastifyRequest, { slug: string | undefined; company: Company }>()

export async function findAddressed(store: Store, request: FastifyRequest, slug?: string) {
  const company = await findCompany(store, slug)
  if (company) found.set(request, { slug, company })
  return company
}

export async function requireAddressed(store: Store, request: FastifyRequest, slug?: string) {
  const known = found.get(request)
  return known && known.slug === slug ? known.company : requireCompany(store, slug)
}

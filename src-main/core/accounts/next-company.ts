import type { Account } from '#shared/accounts/bridge'
import type { CompanyName, Standing } from '#shared/accounts/standing'
import { PLATFORM } from '#shared/companies/platform'

const nameOf = ({ id, name, slug }: CompanyName): CompanyName => ({ id, name, slug })

export function isMemberOf({ companies }: Standing, companyId: string): boolean {
  return companies.some(({ id }) => id === companyId)
}

/** One that the user owns, if there is one. */
export function firstCompany({ companies }: Standing): CompanyName {
  return nameOf(companies[0] ?? PLATFORM)
}

/** The company to be in once the server has said where the user stands. */
export function nextCompany(account: Account, standing: Standing): CompanyName {
  const { company } = account
  const own = standing.companies.find(({ id }) => id === company.id)
  if (own) return nameOf(own)
  const isVisit = standing.user.isOperator && !isMemberOf(account, company.id)
  return isVisit ? company : firstCompany(standing)
}

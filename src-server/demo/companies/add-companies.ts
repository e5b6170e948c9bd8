import { billingTermsSchema } from '#shared/billing/terms'
import { newMember, type Company } from '#shared/companies/company'
import { PLATFORM } from '#shared/companies/platform'
import { presetRoles } from '#shared/companies/role'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import { NO_PASSWORD } from '../../accounts/passwords'
import { createUser } from '../../accounts/users'
import { scheduleReminders } from '../../billing/reminders'
import { billingTerms } from '../../billing/terms'
import { foundCompany } from '../../companies/create-company'
import type { ServerTransaction } from '../../database/store'
import type { ShowcasePart } from '../scene'
import type { Agent } from '../team'
import { addAccount } from './add-account'
import { addQueue } from './add-queue'
import { FIRMS, PLANS, SECOND_DESK, TALLYLOFT_ACCOUNT, type Firm, type Person } from './firms'

const TERMS = billingTermsSchema.parse({
  enabled: true,
  plans: PLANS,
  instructions: [
    'Starter is €29 a month, Team €237 a quarter and Business €1,790 a year.',
    'For an invoice, write to accounts@deskhand.example and name your company and plan.',
  ].join('\n'),
})

function addPerson(server: ServerTransaction, firm: Firm, person: Person, idle: number) {
  const daysAgo = (days: number) => Math.round(server.now - days * DAY)
  return createUser(server, {
    ...person,
    passwordHash: NO_PASSWORD,
    country: firm.country,
    createdAt: daysAgo(firm.age),
    lastSeenAt: daysAgo(idle),
    blockedAt: person.blockReason ? daysAgo(idle + 1) : null,
  })
}

async function addFirm(server: ServerTransaction, firm: Firm, guest: Agent): Promise<Company> {
  const { name, country, timeZone, idle } = firm
  const owner = await addPerson(server, firm, firm.owner, idle)
  const { createdAt } = owner
  const details = { name, country, timeZone, createdAt, kind: 'demo' } as const
  const company = await foundCompany(server, details, owner)
  const agents: Person[] = firm.staff.map((name) => ({
    name,
    email: owner.email.replace(/^[^@]+/, name.toLowerCase().replace(/ .*/, '')),
  }))
  const staff: Omit<Agent, 'serves'>[] = firm === SECOND_DESK ? [guest] : []
  for (const agent of agents)
    staff.push(await addPerson(server, firm, agent, idle + staff.length / 3))
  await server.inCompany(company.id, SYSTEM, async (transaction) => {
    const roles = transaction.db.selectFrom('roles').select('id').orderBy('position')
    const role = (await roles.execute())[presetRoles.indexOf('agent')]
    const members = staff.map((person) => newMember(person, createdAt, role ? [role.id] : []))
    await transaction.feed.put('member', members)
    const agent = firm === SECOND_DESK ? guest : { ...owner, serves: [] }
    await addQueue(transaction, agent, firm.requests ?? [])
  })
  return company
}

/** Billing is turned on last, so that no company gets a trial beside its invented history. */
export const addCompanies: ShowcasePart = async (server, { company, team }) => {
  await addAccount(server, company, TALLYLOFT_ACCOUNT)
  for (const firm of FIRMS) {
    await addAccount(server, await addFirm(server, firm, team.owner), firm.account)
  }
  await billingTerms.write(server.acrossCompanies, TERMS)
  await server.inCompany(PLATFORM.id, SYSTEM, scheduleReminders)
}

import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import { NO_PASSWORD } from '../../accounts/passwords'
import { createUser } from '../../accounts/users'
import type { ShowcasePart } from '../scene'
import { addAppeal } from './add-appeal'
import { addNews } from './add-news'

export const addUsers: ShowcasePart = async (server, demo) => {
  const daysAgo = (days: number) => server.now - days * DAY
  await createUser(server, {
    name: 'Petra Vandersloot',
    email: 'petra@post.example',
    country: 'NL',
    passwordHash: NO_PASSWORD,
    createdAt: daysAgo(120),
    lastSeenAt: daysAgo(34),
    deletedAt: daysAgo(31),
  })
  await server.inCompany(PLATFORM.id, SYSTEM, async (transaction) => {
    await addNews(transaction, demo)
    await addAppeal(transaction, demo.team.owner)
  })
}

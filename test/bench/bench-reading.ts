import { criteriaFor, EVERYONE } from '#shared/notifications/audience'
import { withConsole } from './bench-console'
import { median, timed, withDatabase } from './timing'

const SEARCHES = ['zephyr', 'the', 'invoi', '"thank you"']
const AUDIENCE = {
  ...EVERYONE,
  countries: ['DE', 'PL', 'UA', 'GB'],
  minAge: 25,
  maxAge: 60,
  activity: 'active',
  emailVerified: true,
  segments: [{ segment: 'plan', value: 'growth' }],
}

const PLAIN_QUEUE = `
  select * from tickets
  order by case status when 'resolved' then 1 else 0 end, answered,
    case priority when 'high' then 0 when 'standard' then 1 else 2 end,
    case status when 'wait-moderator' then 0 else 1 end, last_message_at desc
  limit 50`
const PLAIN_SEARCH = `
  select ticket_id from messages where body like ? order by created_at desc limit 50`
const PLAIN_COUNT = `
  select locale, count(*), sum(muted) from contacts
  where country in ('DE', 'PL', 'UA', 'GB') and email_verified and birth_date between ? and ?
    and last_seen_at between ? and ? and segments like '%"growth"%'
  group by locale`

async function slowest(search) {
  const times = []
  for (const text of SEARCHES) times.push(await median(() => search(text)))
  return Math.max(...times)
}

const withBoth = ({ consoleData, serverFile }, use) =>
  withConsole(consoleData, (desk) => withDatabase(serverFile, (db) => use(desk, db)))

export const reading = (scene) =>
  withBoth(scene, async (desk, db) => [
    {
      name: 'queue',
      value: await median(() => desk.page({ view: 'all' })),
      baseline: await median(() => db.prepare(PLAIN_QUEUE).all()),
    },
    {
      name: 'search',
      value: await slowest((search) => desk.page({ search })),
      baseline: await slowest((text) =>
        db.prepare(PLAIN_SEARCH).all(`%${text.replaceAll('"', '')}%`),
      ),
    },
  ])

export const counting = (scene) =>
  withBoth(scene, async (desk, db) => {
    const count = () => desk.query('audience.count', { audience: AUDIENCE, senderEmail: null })
    const loading = await timed(() => desk.until(async () => !(await count()).isLoading))
    const { born, lastSeen } = criteriaFor(AUDIENCE, { now: Date.now(), timeZone: 'UTC' })
    const baseline = await median(() => db.prepare(PLAIN_COUNT).all(...born, ...lastSeen))
    return [
      { name: 'audience', value: await median(count), baseline },
      { name: 'audience-load', value: loading },
    ]
  })

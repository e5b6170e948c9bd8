import { setTimeout } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { criteriaFor, EVERYONE } from '#shared/notifications/audience'
import { median, timed } from './timing'

/** Has a filter of each kind, so that every column is read. */
const AUDIENCE = {
  ...EVERYONE,
  countries: ['DE', 'PL', 'UA', 'GB'],
  minAge: 25,
  maxAge: 60,
  registered: 'this-year',
  activity: 'active',
  emailVerified: true,
  segments: [{ segment: 'plan', value: 'growth' }],
}

const PLAIN_COUNT = `
  select locale, count(*), sum(muted) from contacts
  where country in ('DE', 'PL', 'UA', 'GB') and email_verified and birth_date between ? and ?
    and registered_at between ? and ? and last_seen_at between ? and ? and segments like '%"growth"%'
  group by locale`

export async function counting(desk, serverFile) {
  const count = () => desk.query('audience.count', { audience: AUDIENCE, senderEmail: null })
  const loading = await timed(() => desk.until(async () => !(await count()).isLoading))
  const { born, registered, lastSeen } = criteriaFor(AUDIENCE, { now: Date.now(), timeZone: 'UTC' })
  const db = new Sqlite(serverFile, { readonly: true })
  const baseline = await median(() =>
    db.prepare(PLAIN_COUNT).all(...born, ...registered, ...lastSeen),
  )
  db.close()
  return [
    { name: 'audience-load', value: loading },
    { name: 'audience', value: await median(count), baseline },
  ]
}

/** Sends to every contact, and asks the server for its health all the while. */
export async function attaching(url, key) {
  const call = async (method, path, body) => {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' }
    return (
      await fetch(`${url}/api/v2/broadcasts${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      })
    ).json()
  }
  const { id } = await call('POST', '', { title: { en: 'News' }, delivery: 'snapshot' })
  const waits = []
  let isDone = false
  async function watch() {
    while (!isDone) {
      waits.push(await timed(() => fetch(`${url}/up`)))
      await setTimeout(10)
    }
  }
  const watching = watch()
  const attach = await timed(async () => {
    await call('POST', `/${id}/send`)
    while ((await call('GET', `/${id}`)).attaching) await setTimeout(250)
  })
  isDone = true
  await watching
  return [
    { name: 'fan-out', value: attach },
    { name: 'fan-out-wait', value: Math.max(...waits) },
  ]
}

import { setTimeout } from 'node:timers/promises'
import { deskhand } from '../e2e/support/processes'
import { pollsOf } from './bench-polls'
import { timed, withDatabase } from './timing'

/** Into the server's own table, under a number that no broadcast has. */
const PLAIN_INSERT = `
  insert into recipients (company_id, notification_number, contact_number, received_at)
  select company_id, 1e9, number, 0 from contacts order by company_id, number`

async function plainInsert(db) {
  const time = await timed(() => db.exec(PLAIN_INSERT))
  db.exec('delete from recipients where notification_number = 1e9')
  return time
}

async function sendToEveryone(url, key) {
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' }
  const call = (method, path, body = undefined) =>
    fetch(`${url}/api/v2/broadcasts${path}`, { method, headers, body: JSON.stringify(body) }).then(
      (response) => response.json(),
    )
  const { id } = await call('POST', '', { title: { en: 'News' }, delivery: 'snapshot' })
  await call('POST', `/${id}/send`)
  while ((await call('GET', `/${id}`)).attaching) await setTimeout(100)
}

/** Sends to every contact, while some of them poll. */
export async function fanningOut(scene) {
  const { url, serverData, serverFile } = scene
  const key = await deskhand(serverData, 'api-key', 'create')
  const polls = await pollsOf(scene, 20)
  const poll = ({ path, headers }) => fetch(url + path, { headers }).then((got) => got.json())
  for (const each of polls) await poll(each)

  const waits = []
  let isDone = false
  async function keepPolling() {
    while (!isDone) {
      waits.push(await timed(() => poll(polls[waits.length % polls.length])))
      await setTimeout(10)
    }
  }
  const polling = keepPolling()
  const value = await timed(() => sendToEveryone(url, key))
  isDone = true
  await polling
  return [
    { name: 'fan-out', value, baseline: await withDatabase(serverFile, plainInsert) },
    { name: 'fan-out-poll', value: Math.max(...waits) },
  ]
}

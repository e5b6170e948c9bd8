import { tagKinds } from '#shared/tags/tag'
import { inBatches } from '../../database/batches'
import { findRows } from '../../sync/row-codec'
import { seededRandom } from '../random'
import type { DemoPart, Scene } from '../scene'
import { agentFor, customerCaster } from './casting'
import { schedule } from './schedule'
import { scriptOf } from './script'
import { tell } from './tell'

/** Oldest first, since the feed numbers tickets in the order in which they are written. */
function inOrderOfCreation(scene: Scene) {
  return schedule(scene)
    .map((telling) => ({ telling, createdAt: scriptOf(telling)[0]?.at ?? telling.endsAt }))
    .sort((a, b) => a.createdAt - b.createdAt)
}

/** Only a few numbers for each ticket are kept throughout; its rows are made batch by batch. */
export const addTickets: DemoPart = async ({ db, feed }, scene) => {
  const allTags = await findRows(db, 'tag', 'kind', tagKinds)
  const random = seededRandom(-1)
  const customerFor = customerCaster(scene)
  let done = 0
  for (const batch of inBatches(inOrderOfCreation(scene))) {
    const told = batch.map(({ telling, createdAt }) => {
      const { story } = telling
      const customer = customerFor(telling, createdAt, random)
      const agent = agentFor(scene.team, telling, random)
      const tags = story.tags.flatMap((name) => allTags.filter(({ preset }) => preset === name))
      return tell(telling, { customer, agent, createdAt, tags }, random)
    })
    await feed.put(
      'ticket',
      told.map(({ ticket }) => ticket),
    )
    await feed.put(
      'message',
      told.flatMap(({ messages }) => messages),
    )
    await feed.put(
      'timelineEntry',
      told.flatMap(({ entries }) => entries),
    )
    done += batch.length
    scene.report({ rows: 'tickets', done, total: scene.size.tickets })
  }
}

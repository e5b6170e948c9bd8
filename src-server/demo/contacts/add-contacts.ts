import { stableId } from '../random'
import type { DemoPart } from '../scene'
import { contactAt } from './customer'
import { demoSegments } from './profile'

const BATCH_SIZE = 2000

export const addContacts: DemoPart = async ({ feed }, scene) => {
  await feed.put(
    'segment',
    demoSegments.map((segment) => ({
      ...segment,
      id: stableId(`segment ${segment.identifier}`),
      createdAt: scene.now,
    })),
  )
  const total = scene.size.contacts
  for (let start = 0; start < total; start += BATCH_SIZE) {
    const length = Math.min(BATCH_SIZE, total - start)
    const batch = Array.from({ length }, (_, offset) => contactAt(scene, start + offset))
    await feed.put('contact', batch)
    scene.report({ rows: 'contacts', done: start + length, total })
  }
}

import type { DemoPart } from '../scene'
import { customerAt } from './customer'

const BATCH_SIZE = 2000

export const addContacts: DemoPart = async ({ feed }, scene) => {
  const total = scene.size.contacts
  for (let start = 0; start < total; start += BATCH_SIZE) {
    const length = Math.min(BATCH_SIZE, total - start)
    const batch = Array.from({ length }, (_, offset) => customerAt(scene, start + offset).contact)
    await feed.put('contact', batch)
    scene.report({ rows: 'contacts', done: start + length, total })
  }
}

import { NIL, v5 as uuidFrom } from 'uuid'
import { deliveryOf, type Broadcast } from './broadcast'
import { textFields } from './wording'

/** Order means nothing in any of these lists, and may differ between a console and the server. */
const asSet = (items: readonly unknown[]) => items.map((item) => JSON.stringify(item)).sort()

/** Changes whenever what a broadcast says, to whom or when does. */
export function fingerprintOf(broadcast: Broadcast): string {
  const { type, wordings, audience, visibleFrom, visibleUntil } = broadcast
  const texts = wordings.flatMap((wording) =>
    textFields
      .filter((field) => wording[field])
      .map((field) => [wording.locale, field, wording[field]]),
  )
  const filters = Object.entries(audience).map(([name, value]) => [
    name,
    Array.isArray(value) ? asSet(value) : value,
  ])
  return uuidFrom(
    JSON.stringify([
      type,
      asSet(texts),
      asSet(filters),
      deliveryOf(broadcast),
      visibleFrom,
      visibleUntil,
    ]),
    NIL,
  )
}

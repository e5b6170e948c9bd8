import { z } from 'zod'
import { EVERYONE } from '../sync/owner'
import { line } from '../text/fields'
import { ticketFilterSchema } from '../tickets/views'

/** For each member, and once more for the shared ones. Each costs a count when a ticket changes. */
export const SAVED_VIEW_LIMIT = 50

export const viewNameField = line(60)

export const savedViewSchema = z.object({
  id: z.string(),
  /** A member's id, or `EVERYONE`. It never changes: the feed cannot take a row back from some. */
  ownerId: z.string(),
  name: z.string(),
  filter: ticketFilterSchema,
})

export type SavedView = z.infer<typeof savedViewSchema>

export const isShared = ({ ownerId }: SavedView) => ownerId === EVERYONE

/** Only of shared views. A personal one is nobody else's business. */
export interface SavedViewEvent {
  readonly type: 'view.created' | 'view.updated' | 'view.deleted'
  readonly name: string
}

import { sendNotice } from '../../notifications/notices/send-notice'
import { mentionNotice } from '../../notifications/notices/ticket-notices'
import { decodeRow, findRow } from '../../sync/row-codec'
import type { DemoPart } from '../scene'

/** The latest note of a colleague is addressed to the owner, who has not read it yet. */
export const addMention: DemoPart = async (transaction, { team: { owner } }) => {
  const { db, feed, companyId } = transaction
  const latest = await db
    .selectFrom('messages')
    .selectAll()
    .where('internal', '=', 1)
    .where('authorId', '!=', owner.id)
    .orderBy('createdAt', 'desc')
    .limit(1)
    .executeTakeFirst()
  const note = latest && decodeRow('message', latest)
  const ticket = note && (await findRow(db, 'ticket', note.ticketId))
  if (!ticket || !note.authorName) return
  const body = `${note.body}\n\n@${owner.name} could you have a look?`
  await feed.put('message', [{ ...note, body }])
  const notice = mentionNotice(companyId, ticket, note, owner.id, note.authorName)
  await sendNotice({ ...transaction, now: note.createdAt }, { ...notice, to: { userId: owner.id } })
}

import { NO_ORIGIN, OK, type ActivityEntry } from '#shared/activity/entry'
import { recordings } from '#shared/activity/recordings/index'
import type { RecordedType } from '#shared/activity/recordings/recording'
import { OPENING_POSITION } from '#shared/tickets/message'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { ticketName } from '../../activity/names'
import { addEntries } from '../../activity/save-entries'
import type { CompanyDatabase } from '../../database/company-scope'
import { seededRandom, stableId } from '../random'
import type { DemoPart, Scene } from '../scene'
import type { Agent } from '../team'
import { originOfCustomer, originOfMember, STRANGER } from './origins'

/** Enough for each ticket of the usual demo to have a log. A larger one has it for the latest. */
const MESSAGES = 3000
const CHANGES = 1000
const PERIOD = 360 * DAY

type Deed = Partial<ActivityEntry> & { event: RecordedType; createdAt: number }

function entryFor(deed: Deed, index: number): ActivityEntry {
  const { code = OK } = deed
  return {
    ...NO_ORIGIN,
    id: stableId(`activity ${index}`),
    group: recordings[deed.event].group,
    success: code === OK,
    code,
    actorType: 'system',
    actorId: null,
    actorName: null,
    actorEmail: null,
    subjectType: null,
    subjectId: null,
    subjectName: null,
    properties: [],
    changes: [],
    madeAt: null,
    ...deed,
  }
}

const everyone = ({ team }: Scene) => [team.owner, ...team.colleagues]

function by(scene: Scene, { id, name, email }: Agent, route = '/api/v2/sync/push') {
  const origin = originOfMember(everyone(scene).findIndex((agent) => agent.id === id))
  const request = { method: 'POST', route, url: route }
  return {
    ...origin,
    ...request,
    actorType: 'member',
    actorId: id,
    actorName: name,
    actorEmail: email,
  }
}

function about(ticket: { ticketId: string; number: number | null; title: string }) {
  return { subjectType: 'ticket', subjectId: ticket.ticketId, subjectName: ticketName(ticket) }
}

/** The log agrees with the conversations, because it is told from them. */
async function conversations(db: CompanyDatabase, scene: Scene): Promise<Deed[]> {
  const messages = await db
    .selectFrom('messages as m')
    .innerJoin('tickets as t', 't.id', 'm.ticketId')
    .innerJoin('contacts as c', 'c.id', 't.contactId')
    .select(['m.ticketId', 'm.authorId', 'm.internal', 'm.position', 'm.createdAt'])
    .select(['t.number', 't.title', 't.contactId', 'c.name', 'c.email', 'c.country'])
    .where('m.createdAt', '>', scene.now - PERIOD)
    .orderBy('m.createdAt', 'desc')
    .limit(MESSAGES)
    .execute()
  return messages.map((message, index) => {
    const { authorId, internal, position, createdAt, contactId, name, email, country } = message
    const agent = everyone(scene).find(({ id }) => id === authorId)
    const deed = { ...about(message), createdAt }
    if (agent) {
      const madeAt = createdAt - (index % 11 === 0 ? 47 * MINUTE : 0)
      return {
        ...deed,
        ...by(scene, agent),
        madeAt,
        event: internal ? 'ticket.noted' : 'ticket.replied',
      }
    }
    return {
      ...deed,
      ...originOfCustomer(message.number ?? 0, country),
      actorType: 'contact',
      actorId: contactId,
      actorName: name,
      actorEmail: email,
      event: position === OPENING_POSITION ? 'ticket.created' : 'ticket.replied',
    }
  })
}

async function triage(db: CompanyDatabase, scene: Scene): Promise<Deed[]> {
  const changes = await db
    .selectFrom('timelineEntries as e')
    .innerJoin('tickets as t', 't.id', 'e.ticketId')
    .select(['e.ticketId', 'e.actorId', 'e.field', 'e.before', 'e.after', 'e.createdAt'])
    .select(['t.number', 't.title'])
    .where('e.field', 'in', ['status', 'priority', 'progress'])
    .where('e.createdAt', '>', scene.now - PERIOD)
    .orderBy('e.createdAt', 'desc')
    .limit(CHANGES)
    .execute()
  return changes.flatMap(({ actorId, field: name, before, after, createdAt, ...ticket }) => {
    const agent = everyone(scene).find(({ id }) => id === actorId)
    const deed = { ...about(ticket), changes: [{ name, before, after }], createdAt }
    return agent ? [{ ...deed, ...by(scene, agent), event: 'ticket.changed' as const }] : []
  })
}

function signIns(scene: Scene): Deed[] {
  const random = seededRandom(6)
  return everyone(scene).flatMap((agent) =>
    [0, 1, 3, 7, 12, 20].map((days) => ({
      ...by(scene, agent, '/api/v2/sessions'),
      event: 'user.signedIn' as const,
      createdAt: scene.now - days * DAY - random.between(60, 600) * MINUTE,
    })),
  )
}

/** What a manager would come to look into. */
function incidents(scene: Scene): Deed[] {
  const { now, team } = scene
  const colleague = team.colleagues.at(-1) ?? team.owner
  const guesses = [0, 1, 2, 3].map((minutes): Deed => ({
    ...by(scene, team.owner, '/api/v2/sessions'),
    ...STRANGER,
    event: 'user.signInFailed',
    code: 'wrong-credentials',
    subjectType: 'user',
    subjectName: team.owner.email,
    createdAt: now - 9 * HOUR + minutes * MINUTE,
  }))
  const refused: Deed = {
    ...by(scene, colleague, '/api/v2/imports'),
    event: 'request.refused',
    code: 'forbidden',
    properties: [{ name: 'permission', value: 'contacts.import' }],
    createdAt: now - 3 * HOUR,
  }
  const exported: Deed = {
    ...by(scene, team.owner),
    event: 'tickets.exported',
    properties: [{ name: 'count', value: '148' }],
    createdAt: now - 100 * MINUTE,
  }
  return [...guesses, refused, exported]
}

export const addActivity: DemoPart = async (transaction, scene) => {
  const { db } = transaction
  // The company was founded a moment ago, but its story says otherwise. No console has seen this.
  await db.deleteFrom('activityEntries').execute()
  const told = [...(await conversations(db, scene)), ...(await triage(db, scene))]
  const deeds = [...told, ...signIns(scene), ...incidents(scene)]
  await addEntries(transaction, deeds.sort((a, b) => a.createdAt - b.createdAt).map(entryFor))
}

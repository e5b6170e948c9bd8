import messages from '#locales/en/activity.json'
import { grantablePermissions } from '../companies/permissions'
import type { Translate } from '../i18n/catalog'
import { enumLabel } from '../i18n/enums'
import { UNTIL_REPLY } from '../tickets/snooze'
import { classifications, priorities, progresses, statuses, visibilities } from '../tickets/ticket'
import type { Change } from './entry'
import { isRecorded, recordings } from './recordings/index'
import type { SubjectType } from './recordings/recording'
import type { ShownEntry } from './shown-entry'

function isIn<Names extends object>(names: Names, name: string): name is keyof Names & string {
  return Object.hasOwn(names, name)
}

function subjectInWords(t: Translate, type: SubjectType, name?: string | null): string {
  if (!name) return t(`activity.subjects.${type}`)
  return isIn(messages.named, type) ? t(`activity.named.${type}`, { name }) : name
}

/** "Replied to #12 Wrong VAT number", or without a subject "Replied to a ticket". */
export function describeEvent(t: Translate, event: string, subjectName?: string | null): string {
  if (!isRecorded(event)) return event
  const { about } = recordings[event]
  return t(`activity.events.${event}`, {
    subject: about ? subjectInWords(t, about, subjectName) : '',
  })
}

export function actorInWords(t: Translate, { actor, address }: ShownEntry): string {
  const { name, email } = actor
  const type = actor.type === 'system' && address ? 'stranger' : actor.type
  return name ?? email ?? (isIn(messages.actors, type) ? t(`activity.actors.${type}`) : type)
}

function fieldInWords(t: Translate, name: string): string {
  return isIn(messages.fields, name) ? t(`activity.fields.${name}`) : name
}

const SWITCHES = ['locked', 'visible', 'enabled']
const TIMES = ['snooze', 'shippedAt', 'endsAt']

/** An entry holds times in ISO 8601, which suits a file. A screen has its reader's own way. */
type WriteTime = (iso: string) => string

function valueInWords(
  t: Translate,
  name: string,
  value: string | null,
  writeTime: WriteTime,
): string {
  const among = <Known>(field: string, known: readonly Known[]) =>
    name === field ? known.find((one) => one === value) : undefined
  const status = among('status', statuses)
  const priority = among('priority', priorities)
  const progress = among('progress', progresses)
  const classification = among('classification', classifications)
  const visibility = among('visibility', visibilities)
  if (status) return enumLabel(t, 'status', status)
  if (priority) return enumLabel(t, 'priority', priority)
  if (progress) return enumLabel(t, 'progress', progress)
  if (classification) return enumLabel(t, 'classification', classification)
  if (visibility) return enumLabel(t, 'visibility', visibility)
  if (value === null) return t('activity.nothing')
  if (name === 'snooze' && value === UNTIL_REPLY) return t('activity.customerReplies')
  if (SWITCHES.includes(name)) return t(value === 'true' ? 'contacts.yes' : 'contacts.no')
  return TIMES.includes(name) ? writeTime(value) : value
}

function changeInWords(
  t: Translate,
  { name, before, after }: Change,
  writeTime: WriteTime,
): string {
  return t('activity.change', {
    before: valueInWords(t, name, before, writeTime),
    after: valueInWords(t, name, after, writeTime),
  })
}

const PERMISSION_LISTS = ['permission', 'permissions', 'granted', 'withdrawn']

function propertyInWords(t: Translate, name: string, value: string, writeTime: WriteTime): string {
  if (!PERMISSION_LISTS.includes(name)) return valueInWords(t, name, value, writeTime)
  const labelOf = (given: string) => {
    const known = grantablePermissions.find((permission) => permission === given)
    return known ? t(`permissions.label.${known}`) : given
  }
  return value.split(', ').map(labelOf).join(', ')
}

/** What changed, and then the event's other properties. */
export function detailsOf(
  t: Translate,
  { changes, properties }: Pick<ShownEntry, 'changes' | 'properties'>,
  writeTime: WriteTime = String,
) {
  return [
    ...changes.map((change) => ({ name: change.name, value: changeInWords(t, change, writeTime) })),
    ...properties.map(({ name, value }) => ({
      name,
      value: propertyInWords(t, name, value, writeTime),
    })),
  ].map(({ name, value }) => ({ name: fieldInWords(t, name), value }))
}

export function detailsInWords(
  t: Translate,
  entry: Pick<ShownEntry, 'changes' | 'properties'>,
  writeTime?: WriteTime,
) {
  return detailsOf(t, entry, writeTime)
    .map((detail) => t('activity.detail', detail))
    .join(' · ')
}

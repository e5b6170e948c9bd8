import type { Member } from '#shared/companies/company'
import { enumLabel } from '#shared/i18n/enums'
import type { MutationArgs, MutationName } from '#shared/sync/mutations'
import type { Tag } from '#shared/tags/tag'
import type { openStatuses, Priority, Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { useClassifications } from '../use-classifications'

/** A mutation that has yet to be given its ticket, and what to say once it is made. */
export interface Change {
  readonly name: MutationName
  readonly args: Readonly<Record<string, unknown>>
  readonly text: string
}

export function changeOf<Name extends MutationName>(
  name: Name,
  args: Omit<MutationArgs<Name>, 'ticketId'>,
  text: string,
): Change {
  return { name, args, text }
}

/** Whether it sets a field to the value that the ticket has already. */
export function isMade({ args }: Change, ticket: Ticket): boolean {
  const values = Object.entries(args)
  return values.length > 0 && values.every(([field, value]) => Reflect.get(ticket, field) === value)
}

const tagMutations = {
  category: { add: 'ticket.addCategory', remove: 'ticket.removeCategory' },
  label: { add: 'ticket.addLabel', remove: 'ticket.removeLabel' },
} as const

/** What can be done alike to the open ticket and to a selection. */
export function useChanges() {
  const t = useText()
  const { nameOf } = useClassifications()

  return {
    reopen: () => changeOf('ticket.reopen', {}, t('triage.done.reopened')),
    status(status: (typeof openStatuses)[number]) {
      const name = enumLabel(t, 'status', status)
      return changeOf('ticket.setStatus', { status }, t('triage.done.status', { name }))
    },
    priority(priority: Priority) {
      const name = enumLabel(t, 'priority', priority)
      return changeOf('ticket.setPriority', { priority }, t('triage.done.priority', { name }))
    },
    assignee(member: Pick<Member, 'id' | 'name'> | undefined) {
      const text = member
        ? t('triage.done.assigned', { name: member.name })
        : t('triage.done.unassigned')
      return changeOf('ticket.assign', { assigneeId: member?.id ?? null }, text)
    },
    lock(locked: boolean) {
      const text = t(locked ? 'triage.done.locked' : 'triage.done.unlocked')
      return changeOf('ticket.setLocked', { locked }, text)
    },
    classification(classification: Ticket['classification']) {
      const text = t('triage.done.classified', { name: nameOf(classification) })
      return changeOf('ticket.classify', { classification }, text)
    },
    tag({ id, kind, name }: Tag, isOn: boolean) {
      const text = t(isOn ? 'triage.done.tagAdded' : 'triage.done.tagRemoved', { name })
      return changeOf(tagMutations[kind][isOn ? 'add' : 'remove'], { tagId: id }, text)
    },
  }
}

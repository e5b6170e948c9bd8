import type { Translate } from '#shared/i18n/catalog'
import { enumLabel } from '#shared/i18n/enums'
import type { OutboxItem } from '#shared/outbox/bridge'
import { isMutationName, mutations } from '#shared/sync/mutations'
import { priorities, statuses } from '#shared/tickets/ticket'

interface Names {
  readonly tag: (id: unknown) => { name: string } | undefined
  readonly member: (id: unknown) => { name: string } | undefined
}

/** What a change does, in words. */
export function describeItem(t: Translate, { name, args }: OutboxItem, names: Names): string {
  if (!isMutationName(name)) return t('outbox.otherChange')
  if (name === 'ticket.reply' && args.resolve) return t('outbox.replyAndResolve')
  if (name === 'ticket.setLocked' && !args.locked) return t('outbox.unlock')
  if (name === 'ticket.assign' && !args.assigneeId) return t('outbox.unassign')
  const status = statuses.find((known) => known === args.status)
  const priority = priorities.find((known) => known === args.priority)
  return t(`outbox.change.${name}`, {
    tag:
      names.tag(args.tagId)?.name ?? (typeof args.name === 'string' ? args.name : t('tags.gone')),
    member: names.member(args.assigneeId)?.name ?? t('tickets.formerMember'),
    value: typeof args.value === 'string' ? args.value : '',
    status: status ? enumLabel(t, 'status', status) : '',
    priority: priority ? enumLabel(t, 'priority', priority) : '',
  })
}

/** The arguments that someone typed. */
export function textsOf({ name, args }: OutboxItem): { field: string; text: string }[] {
  const fields = isMutationName(name) ? mutations[name].textFields : ['title', 'body']
  return fields.flatMap((field) => {
    const text = args[field]
    return typeof text === 'string' ? [{ field, text }] : []
  })
}

import { ArrowUpDown, CircleCheck, CircleDashed, Lock, Shapes, Tag, User } from '@lucide/vue'
import type { Component } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { classificationOf } from '#shared/tags/tag'
import { classifications, openStatuses, type Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import { useText } from '../../../i18n/text'
import { useDesk } from '../../companies/desk'
import { useClassifications } from '../use-classifications'
import { useAssignable } from './use-assignable'
import { useChanges, type Change } from './use-changes'

export interface Choice {
  /** For a picker, whose title says the rest. */
  readonly label: string
  readonly hint?: string
  /** For the palette. */
  readonly sentence: string
  readonly icon: Component
  readonly checked?: boolean
  readonly change: Change
}

/** The values that each field can be given. A selection has no `ticket`, and no present values. */
export function useChoices(ticket?: () => Ticket) {
  const t = useText()
  const desk = useDesk()
  const changes = useChanges()
  const { tagOf, nameOf } = useClassifications()
  const assignable = useAssignable(() => ticket?.().assigneeId)

  const assignees = (): Choice[] =>
    [...assignable.value, undefined].map((member) => ({
      label: member?.name ?? t('tickets.nobody'),
      sentence: member
        ? t('outbox.change.ticket.assign', { member: member.name })
        : t('outbox.unassign'),
      icon: member ? User : CircleDashed,
      checked: ticket?.().assigneeId === (member?.id ?? null),
      change: changes.assignee(member),
    }))

  const priorityChoices = (): Choice[] =>
    enumOptions(t, 'priority')
      .toReversed()
      .map(({ value: priority, label }) => ({
        label,
        hint: t('tickets.fields.priority'),
        sentence: t('outbox.change.ticket.setPriority', { priority: label }),
        icon: ArrowUpDown,
        checked: ticket?.().priority === priority,
        change: changes.priority(priority),
      }))

  const statuses = (): Choice[] =>
    enumOptions(t, 'status', openStatuses).map(({ value: status, label }) => ({
      label,
      hint: t('tickets.fields.status'),
      sentence: t('outbox.change.ticket.setStatus', { status: label }),
      icon: CircleCheck,
      checked: ticket?.().status === status,
      change: changes.status(status),
    }))

  /** A hidden tag can only be taken off. */
  function tags(): Choice[] {
    const all = [...desk.tagsOfKind('label'), ...desk.tagsOfKind('category')]
    const steps = ticket
      ? all.map((tag) => ({ tag, adds: !hasTag(ticket(), tag) }))
      : [true, false].flatMap((adds) => all.map((tag) => ({ tag, adds })))
    return steps
      .filter(({ tag, adds }) => !classificationOf(tag) && (tag.visible || !adds))
      .map(({ tag, adds }) => {
        const sentence = t(`triage.${adds ? 'add' : 'remove'}.${tag.kind}`, { name: tag.name })
        return {
          label: ticket || adds ? tag.name : sentence,
          hint: ticket || adds ? t(`triage.kinds.${tag.kind}`) : undefined,
          sentence,
          icon: Tag,
          checked: ticket && !adds,
          change: changes.tag(tag, adds),
        }
      })
  }

  const others = (): Omit<Choice, 'label'>[] => [
    ...classifications
      .filter((value) => tagOf(value)?.visible ?? true)
      .map((value) => ({
        sentence: t('triage.classify', { name: nameOf(value) }),
        icon: Shapes,
        change: changes.classification(value),
      })),
    ...(ticket ? [!ticket().locked] : [true, false]).map((locked) => ({
      sentence: t(locked ? 'outbox.change.ticket.setLocked' : 'outbox.unlock'),
      icon: Lock,
      change: changes.lock(locked),
    })),
  ]

  return {
    assign: assignees,
    label: tags,
    priority: () => [...priorityChoices(), ...statuses()],
    all: () => [...assignees(), ...priorityChoices(), ...statuses(), ...tags(), ...others()],
  }
}

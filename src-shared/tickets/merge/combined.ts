import { wakeKey } from '../snooze'
import { AWAKE, priorities, statuses, type Ticket } from '../ticket'

/** Whoever waited on either ticket still waits, and has since the earlier of the two. */
function statusOf(a: Ticket, b: Ticket): Pick<Ticket, 'status' | 'statusSince'> {
  if (a.status === b.status) {
    const pick = a.status === 'resolved' ? Math.max : Math.min
    return { status: a.status, statusSince: pick(a.statusSince, b.statusSince) }
  }
  const { status, statusSince } = statuses.indexOf(a.status) < statuses.indexOf(b.status) ? a : b
  return { status, statusSince }
}

/** It sleeps no longer than the open one that would have woken first. */
function snoozeOf(...tickets: Ticket[]): Pick<Ticket, keyof typeof AWAKE> {
  const open = tickets.filter(({ status }) => status !== 'resolved')
  const { snoozed, snoozedUntil } = open.sort((a, b) => wakeKey(a) - wakeKey(b))[0] ?? AWAKE
  return { snoozed, snoozedUntil }
}

/** One contact's two tickets as one. Title, kind, lock, visibility and plan are the survivor's. */
export function combined(survivor: Ticket, former: Ticket): Ticket {
  const latest = former.lastMessageAt >= survivor.lastMessageAt ? former : survivor
  const isFormerOpen = former.status !== 'resolved'
  const isMoreUrgent = priorities.indexOf(former.priority) > priorities.indexOf(survivor.priority)
  return {
    ...survivor,
    ...statusOf(survivor, former),
    ...snoozeOf(survivor, former),
    priority: isFormerOpen && isMoreUrgent ? former.priority : survivor.priority,
    assigneeId: survivor.assigneeId ?? (isFormerOpen ? former.assigneeId : null),
    tagIds: [...new Set([...survivor.tagIds, ...former.tagIds])],
    answered: survivor.answered || former.answered,
    preview: latest.preview,
    previewIsReply: latest.previewIsReply,
    lastMessageAt: latest.lastMessageAt,
  }
}

/** What is left of a merged ticket. Its visibility says whether its old link was a public one. */
export function emptied(former: Ticket, survivorId: string): Ticket {
  return {
    ...former,
    ...AWAKE,
    mergedIntoId: survivorId,
    duplicateOfId: null,
    status: 'resolved',
    preview: '',
    lastMessageAt: former.createdAt,
  }
}

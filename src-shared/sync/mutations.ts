import type { z } from 'zod'
import { exportMutations } from '../activity/mutations'
import { companyMutations } from '../companies/mutations'
import type { Permission } from '../companies/permissions'
import { contactMutations } from '../contacts/mutations'
import { draftMutations } from '../notifications/draft-mutations'
import { inboxMutations } from '../notifications/inbox-mutations'
import { sendMutations } from '../notifications/send-mutations'
import { refusal } from '../problems/problem'
import { profileMutations } from '../profile/mutations'
import { planMutations } from '../roadmap/plan-mutations'
import { voteMutations } from '../roadmap/vote-mutations'
import { savedViewMutations } from '../saved-views/mutations'
import { savedReplyMutations } from '../saved-replies/mutations'
import { segmentMutations } from '../segments/mutations'
import { tagMutations } from '../tags/mutations'
import { conversationMutations } from '../tickets/conversation-mutations'
import { mergeMutations } from '../tickets/merge/mutations'
import { snoozeMutations } from '../tickets/snooze-mutations'
import { triageMutations } from '../tickets/triage-mutations'
import { translationMutations } from '../translation/mutations'
import { wordingMutations } from '../wording/mutations'
import type { Mutation } from './mutation'

export const mutations = {
  ...conversationMutations,
  ...triageMutations,
  ...mergeMutations,
  ...tagMutations,
  ...contactMutations,
  ...segmentMutations,
  ...savedReplyMutations,
  ...wordingMutations,
  ...voteMutations,
  ...planMutations,
  ...snoozeMutations,
  ...savedViewMutations,
  ...draftMutations,
  ...translationMutations,
  ...sendMutations,
  ...inboxMutations,
  ...companyMutations,
  ...profileMutations,
  ...exportMutations,
}

export type MutationName = keyof typeof mutations
export type MutationArgs<Name extends MutationName> = z.input<(typeof mutations)[Name]['args']>

export function isMutationName(name: string): name is MutationName {
  return Object.hasOwn(mutations, name)
}

export function findMutation(name: string): Mutation {
  if (!isMutationName(name)) throw refusal('unknown-mutation')
  return mutations[name]
}

/** Fails closed: a mutation that names no permission is one that nobody has. */
export function requirePermission(granted: readonly Permission[], permission: Permission): void {
  if (!granted.includes(permission)) throw refusal('forbidden', { params: { permission } })
}

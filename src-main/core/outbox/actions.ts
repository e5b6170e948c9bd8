import { mutationArgsSchema } from '#shared/outbox/bridge'
import { refusal } from '#shared/problems/problem'
import { newRowId } from '#shared/sync/ids'
import { findMutation, requirePermission } from '#shared/sync/mutations'
import { replyActionsSchema } from '#shared/tickets/reply-actions'
import { grantedIn } from '../companies/granted'
import type { Workspace } from '../workspace'
import { providedBy, isRefused, needsOf, type Entry } from './entry'
import type { NewEntry } from './outbox'

export interface Request extends Pick<Entry, 'name' | 'args'> {
  readonly draftKey?: string
  readonly delay?: number
}

/** Refuses at once what the server is sure to refuse, while the text is still in its field. */
export function prepare(
  workspace: Workspace,
  { name, args, draftKey, delay = 0 }: Request,
  granted = grantedIn(workspace),
) {
  const mutation = findMutation(name)
  if (granted) requirePermission(granted, mutation.permission)
  const madeAt = workspace.clock()
  const intent = mutation.bind(args)
  if (granted && intent.alsoRequires) requirePermission(granted, intent.alsoRequires)
  const textAbout = mutation.textFields.length > 0 ? intent.subjectId : null
  const entry: NewEntry = {
    id: newRowId(),
    name,
    args,
    madeAt,
    delay,
    textAbout,
    draftKey: draftKey ?? null,
  }
  return { entry, intent }
}

/** The outbox has committed, so a failing cache must not make the change look refused. */
export function afterCommit(workspace: Workspace, updateCache = workspace.replica.rebase): void {
  try {
    updateCache()
  } catch (error) {
    workspace.onBug(error)
  }
  workspace.syncSoon()
}

function requireEntry({ outbox }: Workspace, id: string): Entry {
  const entry = outbox.entries().find((candidate) => candidate.id === id)
  if (!entry) throw refusal('not-in-outbox')
  return entry
}

export function canDiscard(entry: Entry): boolean {
  return isRefused(entry) || entry.parkedWith !== undefined || !entry.attempted
}

/** Looks no further back than the last change that is no autosave, so that order is kept. */
function absorbing({ outbox }: Workspace, { name, args }: Request) {
  for (const earlier of outbox.entries().toReversed()) {
    const absorb = earlier.bound?.mutation.absorb
    if (!absorb || earlier.attempted) return undefined
    const both = earlier.name === name && absorb(args, earlier.args)
    if (both) return { absorbedId: earlier.id, args: mutationArgsSchema.parse(both) }
  }
  return undefined
}

function withDraftFiles({ outbox }: Workspace, request: Request): Request {
  const attachments = request.draftKey ? outbox.files.ofDraft(request.draftKey) : []
  return attachments.length > 0 ? { ...request, args: { ...request.args, attachments } } : request
}

export function add(workspace: Workspace, request: Request): string {
  const { entry, intent } = prepare(workspace, withDraftFiles(workspace, request))
  const prediction = workspace.replica.rehearse(intent, entry)
  workspace.outbox.add([{ ...entry, ...absorbing(workspace, request) }])
  afterCommit(workspace, () => workspace.replica.predict([prediction]))
  return entry.id
}

export function resend(
  workspace: Workspace,
  id: string,
  changes: Entry['args'],
  draftKey?: string,
) {
  const refused = requireEntry(workspace, id)
  if (!isRefused(refused)) throw refusal('not-in-outbox')
  const args = { ...refused.args, ...changes }
  workspace.outbox.replace(id, prepare(workspace, { name: refused.name, args, draftKey }).entry)
  afterCommit(workspace)
}

/** What depends on it goes too. */
export function discard(workspace: Workspace, id: string): string[] {
  const target = requireEntry(workspace, id)
  if (!canDiscard(target)) throw refusal('already-sent')
  const neverProvided = new Set<string | undefined>()
  const ids: string[] = []
  for (const entry of workspace.outbox.entries()) {
    if (entry !== target && !needsOf(entry).some((need) => neverProvided.has(need))) continue
    neverProvided.add(providedBy(entry))
    ids.push(entry.id)
  }
  workspace.outbox.discard(ids)
  afterCommit(workspace)
  return ids
}

export function restore(workspace: Workspace, ids: readonly string[]): void {
  workspace.outbox.restore(ids)
  afterCommit(workspace)
}

export async function sendDelayed({ outbox, sync }: Workspace): Promise<void> {
  const delayed = outbox.entries().filter(({ delay, state }) => delay > 0 && state === 'queued')
  outbox.endDelay(delayed.map(({ id }) => id))
  if (delayed.length > 0) await sync()
}

export function undo(workspace: Workspace, id: string): void {
  const [entry = requireEntry(workspace, id)] = workspace.outbox.sent([id])
  const { draftKey, args } = entry
  if (!canDiscard(entry)) throw refusal('already-sent')
  if (draftKey === null || typeof args.body !== 'string' || providedBy(entry)) {
    throw refusal('invalid', { field: 'id' })
  }
  workspace.outbox.returnToDraft(id, draftKey, args.body)
  if (args.actions)
    workspace.outbox.drafts.addActions(draftKey, replyActionsSchema.parse(args.actions))
  afterCommit(workspace)
}

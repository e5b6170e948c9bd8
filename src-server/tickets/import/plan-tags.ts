import { randomUUID } from 'node:crypto'
import { tagKinds, type Tag, type TagKind } from '#shared/tags/tag'
import { findAll } from '../../transfer/find-all'
import type { PlanSetting } from '../../transfer/importer'
import type { TicketDraft } from './ticket-draft'

/** The company's tags, and those that it takes to restore an export of another company. */
export async function planTags({ db, now }: PlanSetting) {
  const all = await findAll(db, 'tag', 'kind', tagKinds)
  const added: Tag[] = []

  function named(kind: TagKind, name: string): Tag {
    const ofKind = all.filter((tag) => tag.kind === kind)
    const found = ofKind.find((tag) => tag.name.toLowerCase() === name.toLowerCase())
    if (found) return found
    const position = Math.max(0, ...ofKind.map((tag) => tag.position)) + 1
    const tag: Tag = {
      id: randomUUID(),
      kind,
      name,
      color: 'gray',
      visible: true,
      preset: null,
      position,
      createdAt: now,
    }
    all.push(tag)
    added.push(tag)
    return tag
  }

  const namedBy = ({ tagNames }: TicketDraft) =>
    tagKinds.flatMap((kind) => tagNames[kind].map((name) => named(kind, name)))

  return { all, added, namedBy }
}

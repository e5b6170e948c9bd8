import { z } from 'zod'
import { refusal } from '../problems/problem'
import { defineMutation } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { id, line } from '../text/fields'
import { classificationOf, tagColors, tagKinds, type Tag, type TagKind } from './tag'

const name = line(40)
const color = z.enum(tagColors)
const aboutTag = {
  permission: 'settings.tags',
  stream: 'settings',
  subject: ({ tagId }: { tagId: string }) => tagId,
} as const

export function requireTag(rows: Rows, tagId: string, kind?: TagKind): Tag {
  const tag = rows.get('tag', tagId)
  if (!tag || (kind && tag.kind !== kind)) throw refusal('tag-not-found')
  return tag
}

function requireUniqueName(rows: Rows, tag: Tag): void {
  const taken = rows
    .find('tag', 'kind', tag.kind)
    .some((other) => other.id !== tag.id && other.name.toLowerCase() === tag.name.toLowerCase())
  if (taken) throw refusal('name-taken', { field: 'name' })
}

export const tagMutations = {
  'tag.create': defineMutation({
    ...aboutTag,
    args: z.object({ tagId: id, kind: z.enum(tagKinds), name, color }),
    creates: true,
    textFields: ['name'],
    apply({ rows, now, emit }, { tagId, ...fields }) {
      if (rows.get('tag', tagId)) return
      const positions = rows.find('tag', 'kind', fields.kind).map((tag) => tag.position)
      const position = Math.max(0, ...positions) + 1
      const tag = { id: tagId, ...fields, visible: true, preset: null, position, createdAt: now }
      requireUniqueName(rows, tag)
      rows.put('tag', tag)
      emit({ type: 'tag.created', tag })
    },
  }),

  'tag.update': defineMutation({
    ...aboutTag,
    args: z.object({
      tagId: id,
      name: name.optional(),
      color: color.optional(),
      visible: z.boolean().optional(),
    }),
    textFields: ['name'],
    apply({ rows, emit }, args) {
      const before = requireTag(rows, args.tagId)
      const { name = before.name, color = before.color, visible = before.visible } = args
      if (name === before.name && color === before.color && visible === before.visible) return
      const after = { ...before, name, color, visible }
      requireUniqueName(rows, after)
      rows.put('tag', after)
      emit({ type: 'tag.updated', before, after })
    },
  }),

  'tag.delete': defineMutation({
    ...aboutTag,
    args: z.object({ tagId: id }),
    apply({ rows, emit }, { tagId }) {
      const tag = rows.get('tag', tagId)
      if (!tag) return
      if (classificationOf(tag)) throw refusal('tag-built-in')
      rows.remove('tag', tagId)
      emit({ type: 'tag.deleted', tag })
    },
  }),
}

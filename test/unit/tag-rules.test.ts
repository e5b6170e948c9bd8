import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { refusalOf, ruleBench } from '../support/rule-bench'

const newTag = (kind, name) => ({ tagId: randomUUID(), kind, name, color: 'red' })

test('the categories for bugs and feature requests are stored as the classification alone', () => {
  const { ticket, tags } = ruleBench()

  ticket.act('addCategory', { tagId: tags.billing })
  ticket.act('addCategory', { tagId: tags.bug_report })
  expect(ticket.row()).toMatchObject({ classification: 'bug', tagIds: [tags.billing] })

  ticket.act('removeCategory', { tagId: tags.bug_report })
  expect(ticket.row()).toMatchObject({ classification: 'unclassified', tagIds: [tags.billing] })
})

test('one classification replaces the other, and a late removal of the first leaves it', () => {
  const { ticket, tags } = ruleBench()

  ticket.act('addCategory', { tagId: tags.bug_report })
  ticket.act('addCategory', { tagId: tags.feature_request })
  ticket.act('removeCategory', { tagId: tags.bug_report })

  expect(ticket.row().classification).toBe('feature_request')
})

test('a classifying category can be renamed and hidden, but not deleted', () => {
  const { run, ticket, tags } = ruleBench()
  const tagId = tags.bug_report

  run('tag.update', { tagId, name: 'Defect', visible: false })
  ticket.act('addCategory', { tagId })

  expect(ticket.row().classification).toBe('bug')
  expect(refusalOf(() => run('tag.delete', { tagId }))).toEqual([{ code: 'tag-built-in' }])
})

test.each(['addLabel', 'removeLabel'])('%s does not take a category', (name) => {
  const { ticket, tags } = ruleBench()

  expect(refusalOf(() => ticket.act(name, { tagId: tags.billing }))).toEqual([
    { code: 'tag-not-found' },
  ])
})

test('a deleted label cannot be added, but does not stop a new ticket', () => {
  const { run, ticket, openTicket, tags } = ruleBench()
  run('tag.delete', { tagId: tags.quick })

  expect(refusalOf(() => ticket.act('addLabel', { tagId: tags.quick }))).toEqual([
    { code: 'tag-not-found' },
  ])
  expect(openTicket({ tagIds: [tags.quick, tags.complex] }).row().tagIds).toEqual([tags.complex])
})

test('removing a label that was deleted in the meantime is no error', () => {
  const { run, ticket, tags } = ruleBench()
  ticket.act('addLabel', { tagId: tags.quick })
  run('tag.delete', { tagId: tags.quick })

  expect(refusalOf(() => ticket.act('removeLabel', { tagId: tags.quick }))).toEqual([])
})

test('a name is unique within its list, whatever its case', () => {
  const { run, tags } = ruleBench()
  const taken = [{ code: 'name-taken', field: 'name' }]

  expect(refusalOf(() => run('tag.create', newTag('label', ' QUICK ')))).toEqual(taken)
  expect(refusalOf(() => run('tag.update', { tagId: tags.complex, name: 'Quick' }))).toEqual(taken)
  expect(refusalOf(() => run('tag.update', { tagId: tags.quick, name: 'Quick' }))).toEqual([])
  expect(refusalOf(() => run('tag.create', newTag('category', 'Quick')))).toEqual([])
})

test('a new tag is visible and goes to the end of its list', () => {
  const { run, all } = ruleBench()

  run('tag.create', newTag('label', 'VIP'))

  const labels = all('tag').filter(({ kind }) => kind === 'label')
  const last = labels.toSorted((a, b) => a.position - b.position).at(-1)
  expect(last).toMatchObject({ name: 'VIP', visible: true, preset: null })
})

test("edits to a tag's different fields both hold", () => {
  const { run, all, tags } = ruleBench()

  run('tag.update', { tagId: tags.quick, color: 'pink' })
  run('tag.update', { tagId: tags.quick, name: 'Fast' })

  expect(all('tag')).toContainEqual(expect.objectContaining({ name: 'Fast', color: 'pink' }))
})

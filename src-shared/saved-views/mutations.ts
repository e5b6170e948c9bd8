import { z } from 'zod'
import type { Permission } from '../companies/permissions'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { EVERYONE } from '../sync/owner'
import { id } from '../text/fields'
import { isSameFilter, ticketFilterSchema } from '../tickets/views'
import {
  isShared,
  SAVED_VIEW_LIMIT,
  viewNameField,
  type SavedView,
  type SavedViewEvent,
} from './saved-view'

const viewArgs = z.object({ viewId: id, name: viewNameField, filter: ticketFilterSchema })

function announce({ emit }: RuleContext, type: SavedViewEvent['type'], view: SavedView): void {
  if (isShared(view)) emit({ type, name: view.name })
}

function save({ rows }: RuleContext, view: SavedView): void {
  const others = rows.find('savedView', 'ownerId', view.ownerId).filter(({ id }) => id !== view.id)
  if (others.some(({ name }) => name.toLowerCase() === view.name.toLowerCase())) {
    throw refusal('name-taken', { field: 'name' })
  }
  if (others.length >= SAVED_VIEW_LIMIT) {
    throw refusal('too-many-views', { params: { limit: SAVED_VIEW_LIMIT } })
  }
  rows.put('savedView', view)
}

/** A mutation has one permission, so personal and shared views each have a set of their own. */
function mutationsFor(permission: Permission, ownerIn: (context: RuleContext) => string) {
  const aboutView = {
    permission,
    stream: 'tickets',
    subject: ({ viewId }: { viewId: string }) => viewId,
  } as const

  /** Someone else's view is as good as none. */
  function findView(context: RuleContext, viewId: string): SavedView | undefined {
    const view = context.rows.get('savedView', viewId)
    return view?.ownerId === ownerIn(context) ? view : undefined
  }

  return {
    create: defineMutation({
      ...aboutView,
      args: viewArgs,
      creates: true,
      textFields: ['name'],
      apply(context, { viewId, name, filter }) {
        if (findView(context, viewId)) return
        if (context.rows.get('savedView', viewId)) throw refusal('id-taken', { field: 'viewId' })
        const view = { id: viewId, ownerId: ownerIn(context), name, filter }
        save(context, view)
        announce(context, 'view.created', view)
      },
    }),

    update: defineMutation({
      ...aboutView,
      args: viewArgs.partial({ name: true, filter: true }),
      textFields: ['name'],
      apply(context, args) {
        const view = findView(context, args.viewId)
        if (!view) throw refusal('view-not-found')
        const { name = view.name, filter = view.filter } = args
        if (name === view.name && isSameFilter(filter, view.filter)) return
        const changed = { ...view, name, filter }
        save(context, changed)
        announce(context, 'view.updated', changed)
      },
    }),

    delete: defineMutation({
      ...aboutView,
      args: z.object({ viewId: id }),
      apply(context, { viewId }) {
        const view = findView(context, viewId)
        if (!view) return
        context.rows.remove('savedView', viewId)
        announce(context, 'view.deleted', view)
      },
    }),
  }
}

const personal = mutationsFor('tickets.view', ({ actor }) => actor.id ?? '')
const shared = mutationsFor('views.share', () => EVERYONE)

export const savedViewMutations = {
  'view.create': personal.create,
  'view.update': personal.update,
  'view.delete': personal.delete,
  'view.createShared': shared.create,
  'view.updateShared': shared.update,
  'view.deleteShared': shared.delete,
}

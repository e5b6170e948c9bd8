import { useRouter } from 'vue-router'
import { isShared, type SavedView } from '#shared/saved-views/saved-view'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import { useTicketRoute } from '../use-ticket-route'

type Changes = Partial<Pick<SavedView, 'name' | 'filter'>>

/** Each change is undone by its opposite, which works whether or not it has been sent. */
export function useViewChanges() {
  const t = useText()
  const core = useCore()
  const router = useRouter()
  const { show } = useToasts()
  const { filter, fresh, go, replace } = useTicketRoute()

  const create = ({ id, ...view }: Omit<SavedView, 'ownerId'>, shared: boolean) =>
    core.mutate(shared ? 'view.createShared' : 'view.create', {
      viewId: id,
      name: view.name,
      filter: view.filter,
    })
  const change = (view: SavedView, changes: Changes) =>
    core.mutate(isShared(view) ? 'view.updateShared' : 'view.update', {
      viewId: view.id,
      ...changes,
    })

  return {
    save: async (name: string, shared: boolean): Promise<void> => {
      const id = crypto.randomUUID()
      await create({ id, name, filter: filter.value }, shared)
      await replace({ saved: id })
    },
    rename: async (view: SavedView, newName: string): Promise<void> => {
      const { name } = view
      await change(view, { name: newName })
      show({ text: t('views.saved.renamed', { name }), undo: () => change(view, { name }) })
    },
    update: async (view: SavedView): Promise<void> => {
      await change(view, { filter: filter.value })
      const undo = () => change(view, { filter: view.filter })
      show({ text: t('views.saved.updated', { name: view.name }), undo })
    },
    revert: (view: SavedView) => router.push(fresh({ ...view.filter, saved: view.id })),
    remove: async (view: SavedView): Promise<void> => {
      await core.mutate(isShared(view) ? 'view.deleteShared' : 'view.delete', { viewId: view.id })
      const place = router.currentRoute.value.fullPath
      const undo = () => create(view, isShared(view)).then(() => router.push(place))
      show({ text: t('views.saved.deleted', { name: view.name }), undo })
      await go({ saved: undefined })
    },
  }
}

import { Bookmark, UsersRound } from '@lucide/vue'
import { computed } from 'vue'
import { isShared } from '#shared/saved-views/saved-view'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useTicketRoute } from '../use-ticket-route'

export function useSavedViews() {
  const t = useText()
  const { savedId, fresh } = useTicketRoute()
  const { data: views } = useQuery('views.list', null)

  return {
    /** The one that the list was opened from, although its filters may have been changed since. */
    current: computed(() => views.value?.find(({ id }) => id === savedId.value)),
    links: computed(() =>
      (views.value ?? []).map((view) => ({
        id: view.id,
        label: view.name,
        hint: t(isShared(view) ? 'views.saved.shared' : 'views.saved.personal'),
        icon: isShared(view) ? UsersRound : Bookmark,
        to: fresh({ ...view.filter, saved: view.id }),
      })),
    ),
  }
}

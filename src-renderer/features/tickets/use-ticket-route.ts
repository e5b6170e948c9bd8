import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { ticketFilterSchema, type TicketFilter } from '#shared/tickets/views'

export const filterFields = ['status', 'priority', 'category', 'label', 'assignee'] as const
export type FilterField = (typeof filterFields)[number]

interface Place extends TicketFilter {
  readonly id?: string
  readonly grid: boolean
}

function locationOf({ view, id, grid, sort, search, ...filters }: Place): RouteLocationRaw {
  // What is as usual stays out of the address.
  const query = {
    ...filters,
    sort: sort === 'queue' ? undefined : sort,
    search: search === '' ? undefined : search,
    mode: grid ? 'grid' : undefined,
  }
  return { name: 'tickets', params: { view, id: id ?? '' }, query }
}

/** The view, its filters and the open ticket live in the route, so Back and a restart keep them. */
export function useTicketRoute() {
  const route = useRoute()
  const router = useRouter()
  const filter = computed(() =>
    ticketFilterSchema.parse({ ...route.query, view: route.params.view }),
  )
  const selectedId = computed(() => [route.params.id].flat().find(Boolean))
  const isGrid = computed(() => route.query.mode === 'grid')

  const changed = (changes: Partial<Place>) =>
    locationOf({ ...filter.value, id: selectedId.value, grid: isGrid.value, ...changes })

  return {
    filter,
    selectedId,
    isGrid,
    isSearching: computed(() => filter.value.search.trim() !== ''),
    isFiltered: computed(() => filterFields.some((field) => filter.value[field])),
    changed,
    go: (changes: Partial<Place>) => router.push(changed(changes)),
    replace: (changes: Partial<Place>) => router.replace(changed(changes)),
    /** Another view, without this one's search and filters. */
    fresh: (start: Pick<Place, 'view'> & Partial<Place>) =>
      locationOf({ sort: filter.value.sort, search: '', grid: isGrid.value, ...start }),
  }
}

import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { ticketFilterSchema, type TicketFilter } from '#shared/tickets/views'

export const filterFields = [
  'status',
  'priority',
  'classification',
  'category',
  'label',
  'assignee',
  'progress',
  'visibility',
  'source',
] as const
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
  // The sidebar is on every page, and other pages have a search and an id of their own.
  const own = computed(() => (route.name === 'tickets' ? { ...route.query, ...route.params } : {}))
  const filter = computed(() => ticketFilterSchema.parse(own.value))
  const selectedId = computed(() => [own.value.id].flat().find(Boolean) ?? undefined)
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

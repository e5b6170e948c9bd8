import { createSharedComposable } from '@vueuse/core'
import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { textQueryOf } from '#shared/search/operators'
import { isSameFilter, ticketFilterSchema, type TicketFilter } from '#shared/tickets/views'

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
  /** The saved view that the list was opened from. */
  readonly saved?: string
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

function createTicketRoute() {
  const route = useRoute()
  const router = useRouter()
  // The sidebar is on every page, and other pages have a search and an id of their own.
  const own = computed(() => (route.name === 'tickets' ? { ...route.query, ...route.params } : {}))
  const filter = computed<TicketFilter>((before) => {
    const now = ticketFilterSchema.parse(own.value)
    // Opening another ticket must not make all that shows the filter draw itself again.
    return before && isSameFilter(before, now) ? before : now
  })
  const selectedId = computed(() => [own.value.id].flat().find(Boolean) ?? undefined)
  const isGrid = computed(() => route.query.mode === 'grid')
  const savedId = computed(() =>
    route.name === 'tickets' ? ([route.query.saved].flat()[0] ?? undefined) : undefined,
  )

  function changed(changes: Partial<Place>): RouteLocationRaw {
    const saved = changes.view ? undefined : savedId.value
    return locationOf({
      ...filter.value,
      id: selectedId.value,
      grid: isGrid.value,
      saved,
      ...changes,
    })
  }

  return {
    filter,
    selectedId,
    savedId,
    isGrid,
    isSearching: computed(() => filter.value.search.trim() !== ''),
    /** A search for text has an order of its own. One with only operators has not. */
    isSortable: computed(() => !textQueryOf(filter.value.search)),
    isFiltered: computed(() => filterFields.some((field) => filter.value[field])),
    changed,
    go: (changes: Partial<Place>) => router.push(changed(changes)),
    replace: (changes: Partial<Place>) => router.replace(changed(changes)),
    /** Another view, without this one's search and filters. A saved view keeps its order to itself. */
    fresh: (start: Pick<Place, 'view'> & Partial<Place>) =>
      locationOf({
        sort: savedId.value ? 'queue' : filter.value.sort,
        search: '',
        grid: isGrid.value,
        ...start,
      }),
  }
}

/** The view, its filters and the open ticket live in the route, so Back and a restart keep them. */
export const useTicketRoute = createSharedComposable(createTicketRoute)

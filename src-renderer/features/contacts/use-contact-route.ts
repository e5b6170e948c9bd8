import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { contactFilterSchema, type ContactFilter } from '#shared/contacts/bridge'

type Place = ContactFilter & { readonly id?: string }

/** The search, the filters, the page and the open contact live in the route. */
export function useContactRoute() {
  const route = useRoute()
  const router = useRouter()
  const filter = computed(() => contactFilterSchema.parse(route.query))
  const selectedId = computed(() => [route.params.id].flat().find(Boolean))

  function changed(changes: Partial<Place>): RouteLocationRaw {
    const {
      id = '',
      search,
      page,
      ...filters
    } = { ...filter.value, id: selectedId.value, ...changes }
    const query = {
      ...filters,
      search: search === '' ? undefined : search,
      page: page > 1 ? page : undefined,
    }
    return { name: 'contacts', params: { id }, query }
  }

  return {
    filter,
    selectedId,
    isFiltered: computed(() =>
      Object.entries(filter.value).some(([name, value]) => name !== 'page' && Boolean(value)),
    ),
    changed,
    clearFilters: () => router.push({ name: 'contacts', params: { id: selectedId.value ?? '' } }),
    go: (changes: Partial<Place>) => router.push(changed(changes)),
    replace: (changes: Partial<Place>) => router.replace(changed(changes)),
  }
}

import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import type { z } from 'zod'

type Filter = Readonly<Record<string, string | number | undefined>>

/**
 * A list's filters and its open row, kept in the route so that Back and a restart keep them. Each
 * field of the schema needs a `catch`, since an address can hold anything.
 */
export function useRouteFilter<Fields extends Filter>(schema: z.ZodType<Fields>) {
  const route = useRoute()
  const router = useRouter()
  const usual: Filter = schema.parse({})
  const filter = computed(() => schema.parse(route.query))
  const selectedId = computed(() => [route.params.id].flat().find(Boolean))

  /** A change leads back to the first page, unless it names one. */
  function changed(changes: Partial<Fields>): RouteLocationRaw {
    const all: Filter = { ...filter.value, page: usual.page, ...changes }
    const unusual = Object.entries(all).filter(([name, value]) => value !== usual[name])
    return { query: Object.fromEntries(unusual) }
  }

  return {
    filter,
    selectedId,
    change: (changes: Partial<Fields>) => router.replace(changed(changes)),
    clear: () => router.replace({ query: {} }),
    /** The same list with that row open, or with none. */
    opening: (id = ''): RouteLocationRaw => ({ params: { id }, query: route.query }),
  }
}

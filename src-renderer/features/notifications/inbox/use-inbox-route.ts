import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { z } from 'zod'

const placeSchema = z.object({
  page: z.coerce.number().int().min(1).catch(1),
  open: z.string().optional().catch(undefined),
})

/** The page and the expanded item live in the route. */
export function useInboxRoute() {
  const route = useRoute()
  const router = useRouter()
  return {
    place: computed(() => placeSchema.parse(route.query)),
    turnTo: (page: number) => router.push({ name: 'inbox', query: page > 1 ? { page } : {} }),
    expand: (open?: string) => router.replace({ name: 'inbox', query: { ...route.query, open } }),
  }
}

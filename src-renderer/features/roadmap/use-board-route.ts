import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { visibilities, type Ticket } from '#shared/tickets/ticket'

/** The filter and the chosen card live in the route, so Back and a restart keep them. */
export function useBoardRoute() {
  const route = useRoute()
  const router = useRouter()
  return {
    visibility: computed(() => visibilities.find((known) => known === route.query.visibility)),
    selectedId: computed(() => [route.params.id].flat().find(Boolean)),
    select: (id = '') => router.replace({ name: 'roadmap', params: { id }, query: route.query }),
    show: (visibility?: Ticket['visibility']) =>
      router.push({ name: 'roadmap', params: { id: '' }, query: { visibility } }),
    openTicket: (id: string) => router.push({ name: 'tickets', params: { view: 'all', id } }),
  }
}

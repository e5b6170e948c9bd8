import { useVirtualizer } from '@tanstack/vue-virtual'
import { useElementSize } from '@vueuse/core'
import { computed, ref, watch, type Ref } from 'vue'
import { useQuery } from '../../../bridge/use-query'
import { useTicketRoute } from '../use-ticket-route'

const ROW_HEIGHT = 88
const CARD_HEIGHT = 156
const CARD_WIDTH = 290
/** The window of loaded rows moves in steps of this many, so that most scrolling asks for nothing. */
const STEP = 10

/** Keeps only the tickets near the viewport, in the page and in memory, however long the list. */
export function useTicketWindow(scroller: Readonly<Ref<HTMLElement | null>>) {
  const { filter, selectedId, isGrid } = useTicketRoute()
  const { width, height } = useElementSize(scroller)
  const columns = computed(() =>
    isGrid.value ? Math.max(1, Math.floor(width.value / CARD_WIDTH)) : 1,
  )
  const rowHeight = computed(() => (isGrid.value ? CARD_HEIGHT : ROW_HEIGHT))
  const firstRow = ref(0)

  const { data: page, problems } = useQuery('tickets.page', () => ({
    filter: filter.value,
    offset: Math.max(0, Math.floor(firstRow.value / STEP) - 1) * STEP * columns.value,
    limit: Math.min(500, (Math.ceil(height.value / rowHeight.value) + 3 * STEP) * columns.value),
  }))
  const { data: selection } = useQuery('tickets.place', () => ({
    filter: filter.value,
    id: selectedId.value ?? '',
  }))

  const virtualizer = useVirtualizer(
    computed(() => ({
      count: Math.ceil((page.value?.total ?? 0) / columns.value),
      getScrollElement: () => scroller.value,
      estimateSize: () => rowHeight.value,
      overscan: 4,
    })),
  )
  const rows = computed(() => virtualizer.value.getVirtualItems())

  const cells = computed(() =>
    rows.value.flatMap(({ index: row, start }) =>
      Array.from({ length: columns.value }).flatMap((_, column) => {
        const index = row * columns.value + column
        const ticket = page.value?.tickets[index - page.value.offset]
        const share = 100 / columns.value
        const style = {
          top: `${start}px`,
          left: `${column * share}%`,
          width: `${share}%`,
          height: `${rowHeight.value}px`,
        }
        return ticket ? [{ ticket, index, style }] : []
      }),
    ),
  )

  watch(rows, ([first]) => (firstRow.value = first?.index ?? 0))
  watch(rowHeight, () => virtualizer.value.measure())
  watch(
    () => JSON.stringify(filter.value),
    () => scroller.value?.scrollTo({ top: 0 }),
  )

  /** The virtualizer would lay out the whole page to find that there is nothing to do. */
  function reveal(row: number): void {
    const top = row * rowHeight.value - (virtualizer.value.scrollOffset ?? 0)
    // A row at the very edge may be cut off by the list's padding.
    const isInView = top >= 0 && top + 2 * rowHeight.value <= height.value
    if (!isInView) virtualizer.value.scrollToIndex(row)
  }

  // A newly opened ticket is brought into view. One that merely moves in the queue is not chased.
  let isRevealDue = true
  watch([selectedId, columns], () => (isRevealDue = true))
  watch(
    selection,
    (place) => {
      if (isRevealDue && typeof place?.index === 'number') {
        reveal(Math.floor(place.index / columns.value))
      }
      isRevealDue = false
    },
    { flush: 'post' },
  )

  return { page, problems, cells, totalHeight: computed(() => virtualizer.value.getTotalSize()) }
}

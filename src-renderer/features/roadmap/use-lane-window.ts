import { useVirtualizer } from '@tanstack/vue-virtual'
import { useElementSize } from '@vueuse/core'
import { computed, ref, watch, type Ref } from 'vue'
import type { Lane } from '#shared/roadmap/lanes'
import { useQuery } from '../../bridge/use-query'
import { useBoard } from './board'

const CARD_HEIGHT = 100
/** The window of loaded cards moves in steps of this many, so that most scrolling asks for nothing. */
const STEP = 10

/** Keeps only the cards near the viewport, in the page and in memory, however long the lane. */
export function useLaneWindow(lane: Lane, scroller: Readonly<Ref<HTMLElement | null>>) {
  const board = useBoard()
  const { height } = useElementSize(scroller)
  const firstRow = ref(0)
  const { data: page, problems } = useQuery('roadmap.lane', () => ({
    lane,
    visibility: board.visibility,
    offset: Math.max(0, Math.floor(firstRow.value / STEP) - 1) * STEP,
    limit: Math.ceil(height.value / CARD_HEIGHT) + 3 * STEP,
  }))
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: page.value?.total ?? 0,
      getScrollElement: () => scroller.value,
      estimateSize: () => CARD_HEIGHT,
      overscan: 4,
    })),
  )
  const rows = computed(() => virtualizer.value.getVirtualItems())
  const cells = computed(() =>
    rows.value.flatMap(({ index, start }) => {
      const card = page.value?.cards[index - page.value.offset]
      return card ? [{ card, index, style: { top: `${start}px`, height: `${CARD_HEIGHT}px` } }] : []
    }),
  )
  watch(rows, ([first]) => (firstRow.value = first?.index ?? 0))

  // A card that is chosen, or comes to this lane, is brought into view. One that shifts is not.
  let revealedId: string | undefined
  watch(
    () => [board.place, page.value?.total ?? 0] as const,
    ([place, total]) => {
      if (place?.lane !== lane) revealedId = undefined
      else if (revealedId !== board.selectedId && place.index < total) {
        revealedId = board.selectedId
        virtualizer.value.scrollToIndex(place.index)
      }
    },
    { flush: 'post' },
  )

  return { page, problems, cells, totalHeight: computed(() => virtualizer.value.getTotalSize()) }
}

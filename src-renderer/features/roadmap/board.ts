import { inject, provide, reactive, ref, shallowRef, type InjectionKey } from 'vue'
import { laneOf, planFor, type Lane } from '#shared/roadmap/lanes'
import { useQuery } from '../../bridge/use-query'
import { useToasts } from '../../ui/toasts'
import { useBoardRoute } from './use-board-route'
import { usePlanning, type Card } from './use-planning'

function createBoard() {
  const toasts = useToasts()
  const { plan } = usePlanning()
  const route = useBoardRoute()
  const { data: place } = useQuery('roadmap.place', () => ({
    id: route.selectedId.value ?? '',
    visibility: route.visibility.value,
  }))
  /** The card for which a date is being asked. */
  const scheduling = shallowRef<Card>()
  const isDrawerOpen = ref(false)

  async function move(card: Card, lane: Lane): Promise<void> {
    if (lane === laneOf(card)) return
    if (lane === 'next') scheduling.value = card
    else await toasts.attempt(plan(card, planFor(lane, '')))
  }

  async function showDetails(id: string): Promise<void> {
    await route.select(id)
    isDrawerOpen.value = true
  }

  return reactive({
    ...route,
    place,
    scheduling,
    isDrawerOpen,
    dragged: shallowRef<Card>(),
    move,
    showDetails,
  })
}

/** What the lanes, the keys and the details of a card share. */
export type Board = ReturnType<typeof createBoard>

const boardKey: InjectionKey<Board> = Symbol('board')

export function provideBoard(): Board {
  const board = createBoard()
  provide(boardKey, board)
  return board
}

export function useBoard(): Board {
  const board = inject(boardKey)
  if (!board) throw new Error('The board is not open')
  return board
}

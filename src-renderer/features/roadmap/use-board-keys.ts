import { laneOf, lanes, type Lane } from '#shared/roadmap/lanes'
import { useCore } from '../../bridge/core'
import { useShortcut } from '../../ui/shortcuts'
import { useToasts } from '../../ui/toasts'
import type { Board } from './board'
import { usePlanning, type Card } from './use-planning'

/** The board's shortcuts, and the listener for the keys that a focused lane takes. */
export function useBoardKeys(board: Board) {
  const core = useCore()
  const toasts = useToasts()
  const { setVisibility } = usePlanning()
  let last: Promise<unknown> = Promise.resolve()

  /** Each key starts from where the one before has led, however fast they come. */
  const inTurn = (action: () => Promise<unknown>) => (last = toasts.attempt(last.then(action)))
  const place = () =>
    core.query('roadmap.place', { id: board.selectedId ?? '', visibility: board.visibility })

  /** Past the lane's end, its last card. Says whether the lane has any. */
  async function selectAt(lane: Lane, offset: number): Promise<boolean> {
    const args = { lane, visibility: board.visibility, offset, limit: 1 }
    const { cards, total } = await core.query('roadmap.lane', args)
    if (!cards[0]) return total > 0 && selectAt(lane, total - 1)
    await board.select(cards[0].id)
    return true
  }

  async function selectInFirstOf(candidates: readonly Lane[], index: number): Promise<void> {
    for (const lane of candidates) if (await selectAt(lane, index)) return
  }

  async function step(by: number, focused?: Lane): Promise<void> {
    const from = await place()
    if (from && (!focused || focused === from.lane))
      await selectAt(from.lane, Math.max(0, from.index + by))
    else await selectInFirstOf(focused ? [focused] : lanes, 0)
  }

  async function cross(direction: 1 | -1, focused: Lane): Promise<void> {
    const { lane, index } = (await place()) ?? { lane: focused, index: 0 }
    const ordered = direction === 1 ? lanes : lanes.toReversed()
    await selectInFirstOf(ordered.slice(ordered.indexOf(lane) + 1), index)
  }

  function withCard(action: (card: Card, lane: Lane) => Promise<unknown>) {
    return inTurn(async () => {
      const detail = await core.query('tickets.detail', { id: board.selectedId ?? '' })
      const lane = detail && laneOf(detail.ticket)
      if (lane && !board.scheduling) await action(detail.ticket, lane)
    })
  }

  const moveTo = (indexFrom: (index: number) => number) =>
    withCard((card, lane) => board.move(card, lanes[indexFrom(lanes.indexOf(lane))] ?? lane))

  useShortcut('next', () => inTurn(() => step(1)), { repeats: true })
  useShortcut('previous', () => inTurn(() => step(-1)), { repeats: true })
  useShortcut('back', () => board.select())
  useShortcut('moveLeft', () => moveTo((index) => index - 1))
  useShortcut('moveRight', () => moveTo((index) => index + 1))
  useShortcut('moveTo', ({ key }) => moveTo(() => Number(key) - 1))
  useShortcut('publish', () =>
    withCard((card) => setVisibility(card, card.visibility === 'public' ? 'private' : 'public')),
  )

  return (event: KeyboardEvent, lane: Lane): void => {
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => inTurn(() => step(1, lane)),
      ArrowUp: () => inTurn(() => step(-1, lane)),
      ArrowLeft: () => inTurn(() => cross(-1, lane)),
      ArrowRight: () => inTurn(() => cross(1, lane)),
      Home: () => inTurn(() => selectAt(lane, 0)),
      End: () => inTurn(() => selectAt(lane, Number.MAX_SAFE_INTEGER)),
      Enter: () => withCard(({ id }) => board.openTicket(id)),
      ' ': () => withCard(({ id }) => board.showDetails(id)),
    }
    const action = actions[event.key]
    if (!action || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    action()
  }
}

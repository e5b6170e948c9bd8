import type { CardPlace } from '#shared/roadmap/board-bridge'
import { laneOf, lanes, type Lane } from '#shared/roadmap/lanes'
import { useCore } from '../../bridge/core'
import { useShortcut } from '../../ui/shortcuts'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import type { Board } from './board'
import { usePlanning, type Card } from './use-planning'

/** The board's shortcuts, and the listener for the keys that a focused lane takes. */
export function useBoardKeys(board: Board) {
  const core = useCore()
  const desk = useDesk()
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

  async function step(by: number): Promise<void> {
    const from = await place()
    await (from ? selectAt(from.lane, Math.max(0, from.index + by)) : selectInFirstOf(lanes, 0))
  }

  function cross(direction: 1 | -1, { lane, index }: CardPlace): Promise<void> {
    const ordered = direction === 1 ? lanes : lanes.toReversed()
    return selectInFirstOf(ordered.slice(ordered.indexOf(lane) + 1), Math.max(0, index))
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
  const togglePublic = () =>
    withCard((card) => setVisibility(card, card.visibility === 'public' ? 'private' : 'public'))

  useShortcut('next', () => inTurn(() => step(1)), { repeats: true })
  useShortcut('previous', () => inTurn(() => step(-1)), { repeats: true })
  useShortcut('back', () => board.select())
  const ifAllowed = { when: () => desk.can('roadmap.edit') }
  useShortcut('moveLeft', () => moveTo((index) => index - 1), ifAllowed)
  useShortcut('moveRight', () => moveTo((index) => index + 1), ifAllowed)
  useShortcut('moveTo', ({ key }) => moveTo(() => Number(key) - 1), ifAllowed)
  useShortcut('publish', togglePublic, ifAllowed)

  return (event: KeyboardEvent, lane: Lane): void => {
    // The focus may lag behind the choice. It counts only where Tab has taken it to another lane.
    const holdsChoice = board.place?.lane === lane
    const go = (action: (from: CardPlace) => Promise<unknown>) => () =>
      inTurn(async () => action((holdsChoice ? await place() : null) ?? { lane, index: -1 }))
    const actions: Record<string, () => unknown> = {
      ArrowDown: go((from) => selectAt(from.lane, from.index + 1)),
      ArrowUp: go((from) => selectAt(from.lane, Math.max(0, from.index - 1))),
      ArrowLeft: go((from) => cross(-1, from)),
      ArrowRight: go((from) => cross(1, from)),
      Home: go((from) => selectAt(from.lane, 0)),
      End: go((from) => selectAt(from.lane, Number.MAX_SAFE_INTEGER)),
      Enter: () => withCard(({ id }) => board.openTicket(id)),
      ' ': () => withCard(({ id }) => board.showDetails(id)),
    }
    const action = actions[event.key]
    if (!action || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    action()
  }
}

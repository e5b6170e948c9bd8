import { useShortcut } from '../../../ui/shortcuts'
import { useToasts } from '../../../ui/toasts'
import type { Direction } from '../use-stepping'
import { useTicketRoute } from '../use-ticket-route'
import type { Selection } from './use-selection'

/** The open ticket is the cursor of the list, so the keys select from there. */
export function useSelectionKeys(
  selection: Selection,
  step: (direction: Direction) => Promise<unknown>,
): void {
  const { attempt } = useToasts()
  const { selectedId } = useTicketRoute()
  const when = () => selection.isOffered

  async function toggle(): Promise<void> {
    if (!selectedId.value) await step('nextId')
    if (selectedId.value) selection.toggle(selectedId.value)
  }

  async function extend(direction: Direction): Promise<void> {
    if (selectedId.value) selection.continueFrom(selectedId.value)
    await step(direction)
    if (selectedId.value) await attempt(selection.extendTo(selectedId.value))
  }

  useShortcut('select', toggle, { when })
  useShortcut('selectAll', () => attempt(selection.selectAll()), { when })
  useShortcut('selectDown', () => extend('nextId'), { when, repeats: true })
  useShortcut('selectUp', () => extend('previousId'), { when, repeats: true })
}

import { computed, inject, provide, reactive, shallowRef, watch, type InjectionKey } from 'vue'
import type { SelectedTicket } from '#shared/outbox/bridge'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useDesk } from '../../companies/desk'
import { useTicketRoute } from '../use-ticket-route'

type Chosen = ReadonlyMap<string, SelectedTicket['seenVersion']>

function createSelection() {
  const core = useCore()
  const desk = useDesk()
  const { filter } = useTicketRoute()
  const { data: version } = useQuery('selection.version', null)
  const chosen = shallowRef<Chosen>(new Map())
  /** Where a range begins and ends, and what was selected besides. It can thus shrink again. */
  let range: { readonly from: string; to: string; readonly besides: Chosen } | undefined

  /** A ticket that was selected before keeps the moment at which that was. */
  function plus(before: Chosen, ids: readonly string[]): Chosen {
    const seen = version.value ?? null
    return new Map([...ids.map((id) => [id, seen] as const), ...before])
  }

  function startRange(id: string) {
    return (range = { from: id, to: id, besides: chosen.value })
  }

  async function include(besides: Chosen, between?: [string, string]): Promise<void> {
    const asked = { listed: JSON.stringify(filter.value), chosen: chosen.value }
    const ids = await core.query('selection.ids', { filter: filter.value, between })
    const isStale = asked.listed !== JSON.stringify(filter.value) || asked.chosen !== chosen.value
    if (!isStale) chosen.value = plus(besides, ids)
  }

  function clear(): void {
    chosen.value = new Map()
    range = undefined
  }
  watch(() => JSON.stringify(filter.value), clear)

  return reactive({
    isOffered: computed(() => desk.can('tickets.edit') || desk.can('tickets.reply')),
    count: computed(() => chosen.value.size),
    has: (id: string) => chosen.value.has(id),
    tickets: () => [...chosen.value].map(([id, seenVersion]) => ({ id, seenVersion })),
    clear,
    toggle(id: string): void {
      const without = new Map(chosen.value)
      chosen.value = without.delete(id) ? without : plus(without, [id])
      startRange(id)
    },
    /** From the ticket last toggled, or else from `otherwise`. */
    extendTo(id: string, otherwise = id): Promise<void> {
      const extended = range ?? startRange(otherwise)
      extended.to = id
      return include(extended.besides, [extended.from, id])
    },
    /** Keys extend a range from the open ticket, wherever the last range ended. */
    continueFrom(id: string): void {
      if (range?.to !== id) startRange(id)
    },
    selectAll(): Promise<void> {
      range = undefined
      return include(chosen.value)
    },
  })
}

/** The tickets that are ticked in the list. Another view, filter or search begins with none. */
export type Selection = ReturnType<typeof createSelection>

const selectionKey: InjectionKey<Selection> = Symbol('selection')

export function provideSelection(): Selection {
  const selection = createSelection()
  provide(selectionKey, selection)
  return selection
}

export function useSelection(): Selection {
  const selection = inject(selectionKey)
  if (!selection) throw new Error('No list of tickets is shown')
  return selection
}

import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowReactive, type Component } from 'vue'

export interface Action {
  readonly label: string
  /** Shown beside the label, and searched with it. */
  readonly hint?: string
  readonly icon?: Component
  /** The caption of the shortcut that does the same. */
  readonly keys?: string
  /** Its place in the palette. Those without one follow the shortcuts. */
  readonly rank?: number
  /** Marks the present value among choices. */
  readonly checked?: boolean
  /** One of many alike, which the palette lists only once something has been typed. */
  readonly searchOnly?: boolean
  /** It is about a selection, and goes before the actions on what is open. */
  readonly leads?: boolean
  readonly run: () => unknown
}

type Offer = () => readonly Action[]

const UNRANKED = 1000
const byRank = (a: Action, b: Action) => (a.rank ?? UNRANKED) - (b.rank ?? UNRANKED)

/** What can be done on the screen as it is now. The command palette lists it. */
export const useActions = defineStore('actions', () => {
  const offers = shallowReactive(new Set<Offer>())
  return {
    all: computed(() => [...offers].flatMap((offer) => offer()).sort(byRank)),
    add: (offer: Offer) => void offers.add(offer),
    remove: (offer: Offer) => void offers.delete(offer),
  }
})

/** Offers actions for as long as the component lives. */
export function offerActions(offer: Offer): void {
  const actions = useActions()
  actions.add(offer)
  onScopeDispose(() => actions.remove(offer))
}

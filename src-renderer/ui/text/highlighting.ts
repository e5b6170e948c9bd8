import { h, inject, type InjectionKey, type VNodeChild } from 'vue'
import { highlight } from '#shared/search/highlight'
import type { SearchQuery } from '#shared/search/query'

export type Marker = (text: string) => VNodeChild[]

/** A page provides its search, and every text within it marks the matches. */
export const searchKey: InjectionKey<() => SearchQuery> = Symbol('search')

export function useMarker(): Marker {
  const search = inject(searchKey, undefined)
  return (text) =>
    search
      ? highlight(text, search()).map((part) => (part.hit ? h('mark', part.text) : part.text))
      : [text]
}

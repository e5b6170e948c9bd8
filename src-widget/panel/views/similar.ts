import { element } from '../../dom'
import type { Context } from '../view'
import { cardRow } from './card'

const PAUSE = 250
const SHORTEST = 3
const SHOWN = 3

/** Public requests that resemble the title as it is typed. */
export function similarRequests(context: Context, title: HTMLInputElement): HTMLElement {
  const { t, api } = context
  const region = element('div', { class: 'similar', 'aria-live': 'polite' })
  let timer: number | undefined
  let shownIds = ''

  async function search(): Promise<void> {
    const text = title.value
    // They are only an offer. If the server is away, sending will say so.
    const found = text.trim().length < SHORTEST ? [] : await api.similar(text).catch(() => [])
    const cards = found.slice(0, SHOWN)
    const ids = cards.map(({ id }) => id).join()
    if (text !== title.value || ids === shownIds) return
    shownIds = ids
    const list = element('ul', {}, ...cards.map((card) => cardRow(context, card)))
    region.replaceChildren(...(ids ? [element('h3', {}, t('suggest.similar')), list] : []))
    // The list must not push away the field in which the user has gone on typing.
    title.form?.querySelector(':focus')?.scrollIntoView({ block: 'nearest' })
  }

  title.addEventListener('input', () => {
    clearTimeout(timer)
    if (region.isConnected) timer = setTimeout(() => void search(), PAUSE)
  })
  void search()
  return region
}

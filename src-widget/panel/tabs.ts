import { button, element } from '../dom'
import type { Text } from './text'
import type { Route, Tab } from './view'

const names: readonly Tab[] = ['updates', 'suggest', 'roadmap']

function tabOf(route: Route): Tab {
  const name = route.name === 'conversation' ? route.from : route.name
  if (name === 'update') return 'updates'
  return name === 'tickets' ? 'suggest' : name
}

export function createTabs({ t }: Text, choose: (name: Tab) => void) {
  const tabs = names.map((name) =>
    button(
      { role: 'tab', id: name, 'aria-controls': 'view' },
      () => choose(name),
      t(`tabs.${name}`),
    ),
  )
  const list = element('div', { role: 'tablist' }, ...tabs)

  list.addEventListener('keydown', (event) => {
    const index = tabs.findIndex((tab) => tab === event.target)
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    }
    const move = moves[event.key]
    if (move === undefined) return
    event.preventDefault()
    tabs.at(move)?.focus()
    tabs.at(move)?.click()
  })

  return {
    list,
    focus: () => tabs.find((tab) => tab.tabIndex === 0)?.focus({ preventScroll: true }),
    /** Gives the id of the route's tab. */
    select(route: Route): Tab {
      for (const tab of tabs) {
        const isSelected = tab.id === tabOf(route)
        tab.ariaSelected = String(isSelected)
        tab.tabIndex = isSelected ? 0 : -1
      }
      return tabOf(route)
    },
  }
}

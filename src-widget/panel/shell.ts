import { button, element, icon } from '../dom'
import { outlines } from './icons'
import { describeError } from './problem'
import { createTabs } from './tabs'
import type { Context, Route, View } from './view'
import { conversationView } from './views/conversation'
import { roadmapView } from './views/roadmap'
import { suggestView } from './views/suggest'
import { ticketsView } from './views/tickets'
import { updateView } from './views/update'
import { updatesView } from './views/updates'

function viewOf(context: Context, route: Route): View {
  if (route.name === 'update') return updateView(context, route.id)
  if (route.name === 'conversation') return conversationView(context, route.id, route.from)
  const views = {
    updates: updatesView,
    suggest: suggestView,
    tickets: ticketsView,
    roadmap: roadmapView,
  }
  return views[route.name](context)
}

/** The tabs, the line for errors and the present view, for one user in one language. */
export function createShell(given: Omit<Context, 'attempt' | 'restoreFocus'>) {
  const { t, loader, go } = given
  const tabs = createTabs(given, (name) => go({ name }))
  const close = button(
    { class: 'quiet square', 'aria-label': t('panel.close') },
    () => loader.close(),
    icon(outlines.close),
  )
  const alert = element('p', { role: 'alert', class: 'alert', hidden: true })
  const body = element('div', { role: 'tabpanel', id: 'view', class: 'view', tabindex: -1 })
  let view: View | undefined
  let shown: Route | undefined
  let leftKey = ''

  const context: Context = {
    ...given,
    async attempt(action) {
      alert.hidden = true
      try {
        await action()
        return true
      } catch (error) {
        alert.replaceChildren(icon(outlines.warning), describeError(given, error))
        alert.hidden = false
        return false
      }
    },
    restoreFocus() {
      if (body.matches(':focus'))
        body.querySelector<HTMLElement>(`[data-key="${leftKey}"]`)?.focus()
    },
  }

  return {
    parts: [element('header', {}, tabs.list, close), alert, body],
    focus: tabs.focus,
    refresh: () => view?.refresh?.(),
    show(route: Route): void {
      const hadFocus = body.matches(':focus-within')
      leftKey = shown && 'id' in shown ? String(shown.id) : ''
      shown = route
      alert.hidden = true
      view = viewOf(context, route)
      body.setAttribute('aria-labelledby', tabs.select(route))
      body.replaceChildren(...view.parts)
      if (hadFocus) body.focus()
    },
  }
}

export type Shell = ReturnType<typeof createShell>

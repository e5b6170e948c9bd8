import type { ProfileAnswer } from '#shared/customers/api'
import type { Loader, Panel } from '../contract'
import { createApi } from './api'
import { createFrame } from './frame'
import { createOverrides } from './overrides'
import { createShell, type Shell } from './shell'
import { loadText, type Text } from './text'
import type { Route } from './view'

const START: Route = { name: 'updates' }

/** The loader imports this by its address. */
export function createPanel(loader: Loader): Panel {
  const api = createApi(loader)
  const frame = createFrame(loader)
  const overrides = createOverrides(loader)
  const { dialog } = frame
  let route = START
  let profile: ProfileAnswer | undefined
  let text: Text | undefined
  let shell: Shell | undefined
  let isWanted = false
  let turn = 0

  function go(next: Route): void {
    route = next
    if (isWanted) shell?.show(route)
  }

  async function show(): Promise<void> {
    const asked = ++turn
    isWanted = true
    // Without a profile the panel still opens: drafts can be written, and each view says what is wrong.
    const found = profile ?? (await api.profile().catch(() => undefined))
    // The server's choice comes last. It adds the reader's country and the company's default.
    const locales = [...loader.locales(found?.locale), found?.language ?? '']
    const words = await loadText(loader, overrides, locales, text)
    if (asked !== turn) return
    const isStale = !shell || dialog.hidden || words !== text
    const takesFocus = dialog.hidden || dialog.matches(':focus-within')
    profile = found
    text = words
    frame.show()
    if (!isStale) return
    shell = createShell({ ...text, loader, api, profile, go })
    dialog.lang = text.locale
    dialog.ariaLabel = text.t('bell.label')
    dialog.replaceChildren(...shell.parts)
    shell.show(route)
    if (takesFocus) shell.focus()
    loader.poll()
  }

  return {
    show,
    hold: frame.hold,
    hide(): void {
      turn++
      isWanted = false
      frame.hide()
    },
    refresh(): void {
      if (!dialog.hidden) shell?.refresh()
    },
    changeUser(isSamePerson): void {
      if (!isSamePerson) route = START
      profile = shell = undefined
      if (dialog.matches(':focus-within')) dialog.focus()
      dialog.replaceChildren()
      if (isWanted) show().catch(() => loader.close())
    },
  }
}

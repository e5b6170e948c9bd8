import { createBirpc } from 'birpc'
import { app } from 'electron'
import { overChannel } from '#shared/bridge/channel'
import type { CoreApi, RendererApi, Topic } from '#shared/bridge/contract'
import { chooseLanguage, type LanguageWishes } from '#shared/i18n/choose-language'
import { catalogLanguages } from '#shared/i18n/translate'
import { valueOf } from '#shared/problems/answer'
import type { RunningCore } from '../threads/start-core'

/** The system's languages are those that the window sees as `navigator.languages`. */
export function desktopLanguage(wishes: LanguageWishes = {}): string {
  const system = [app.getLocale(), ...app.getPreferredSystemLanguages()]
  return chooseLanguage({ ...wishes, system }, catalogLanguages).language
}

/** Asks the core as a window would, since on macOS the menus outlive the last window. */
export function followLanguage(core: RunningCore, onChange: (language: string) => void): void {
  let deliver: ((message: string) => void) | undefined
  let reads: readonly Topic[] = []
  let language: string | undefined

  const connection = core.connect((message) => deliver?.(message))
  const api = createBirpc<CoreApi, RendererApi>(
    { changed: (topics) => topics.some((topic) => reads.includes(topic)) && refresh() },
    overChannel({
      send: (message) => connection.receive(message),
      onMessage: (listener) => (deliver = listener),
    }),
  )

  async function ask(): Promise<void> {
    const result = await api.query('language.wishes', null)
    reads = result.reads
    const chosen = desktopLanguage(valueOf(result.answer))
    if (chosen !== language) onChange(chosen)
    language = chosen
  }

  function refresh(): void {
    ask().catch(console.error)
  }

  refresh()
}

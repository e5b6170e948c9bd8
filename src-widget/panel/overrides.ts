import type { Loader } from '../contract'
import { fieldOf, textOf } from '../fields'
import { storedObject } from '../loader/storage'
import { fetchJson } from './fetch-json'

/** For how long the first open waits for news, before it makes do with the last copy. */
const PATIENCE = 1500
const TIMEOUT = 15_000
const FIRST_RETRY = 2000
const RETRIES = 6
const NONE = {}

const pause = (time: number) => new Promise((resolve) => setTimeout(resolve, time))
const download = (url: string) => fetchJson(url, AbortSignal.timeout(TIMEOUT))

/** The company's overrides in one language, of which the browser keeps the last copy. */
function followLanguage(host: string, language: string) {
  const stored = storedObject('localStorage', `deskhand:wording:${language}:${host}`)
  let copy = stored.read()
  let isBusy = false

  async function update(): Promise<void> {
    const hash = textOf(fieldOf(await download(`${host}/locales/versions.json`), language), 'hash')
    if (!hash || hash === textOf(copy, 'hash')) return
    copy = { hash, messages: await download(`${host}/locales/${language}.json?only=overrides`) }
    stored.write(copy)
  }

  /** Resolves after the first try, and goes on behind it if that failed. */
  async function attempt(failures: number): Promise<void> {
    try {
      await update()
      isBusy = false
    } catch {
      // The browser has logged why. After the last retry, the next open starts anew.
      isBusy = failures < RETRIES
      const delay = FIRST_RETRY * 2 ** failures * (0.5 + Math.random() / 2)
      if (isBusy) setTimeout(() => void attempt(failures + 1), delay)
    }
  }

  return {
    messages: () => fieldOf(copy, 'messages') ?? NONE,
    async refresh(): Promise<void> {
      if (isBusy) return
      isBusy = true
      await attempt(0)
    },
  }
}

/**
 * Gives a language's overrides, as the same object for as long as they stay the same. Only the
 * first open waits for the server. What a later one finds shows the next time, so that the panel is
 * never rebuilt under someone's hands.
 */
export function createOverrides(loader: Pick<Loader, 'apiHost'>) {
  const followed = new Map<string, ReturnType<typeof followLanguage>>()
  return async (language: string): Promise<unknown> => {
    const host = loader.apiHost()
    const known = followed.get(host + language)
    const overrides = known ?? followLanguage(host, language)
    followed.set(host + language, overrides)
    const refreshed = overrides.refresh()
    if (!known) await Promise.race([refreshed, pause(PATIENCE)])
    return overrides.messages()
  }
}

export type Overrides = ReturnType<typeof createOverrides>

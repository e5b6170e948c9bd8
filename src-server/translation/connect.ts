import { refusal } from '#shared/problems/problem'
import { DAY } from '#shared/time/clock'
import type { Store } from '../database/store'
import { ProviderFailure, type Languages, type Provider } from './provider'

/** A server loads only the client that it uses. */
const providers = {
  deepl: async () => (await import('./deepl')).deepl,
  google: async () => (await import('./google')).google,
}

/**
 * The provider that the settings name, if any. Its languages are remembered for a day. Its
 * failures become refusals, and what it said about them goes to the log alone.
 */
export async function connect({ settings, clock, log }: Store): Promise<Provider | undefined> {
  const account = settings.translation.provider
  if (!account) return undefined
  const provider = (await providers[account.kind]())(account)
  let known: { languages: Languages; until: number } | undefined

  function refuse(error: unknown): never {
    if (!(error instanceof ProviderFailure)) throw error
    log.warn(`${provider.name} failed. ${settings.scrub(error.message)}`)
    throw refusal(error.code, { params: { provider: provider.name } })
  }

  return {
    ...provider,
    translate: (html, direction) => provider.translate(html, direction).catch(refuse),
    usage: () => provider.usage().catch(refuse),
    async languages() {
      if (!known || known.until <= clock()) {
        known = { languages: await provider.languages().catch(refuse), until: clock() + DAY }
      }
      return known.languages
    },
  }
}

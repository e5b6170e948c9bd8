import { AuthorizationError, DeepLClient, QuotaExceededError } from 'deepl-node'
import { ProviderFailure, RETRIES, TIMEOUT, type Account, type Provider } from './provider'

function explain(error: unknown): never {
  const message = error instanceof Error ? error.message : String(error)
  if (error instanceof AuthorizationError) {
    throw new ProviderFailure('translation-key-refused', message)
  }
  const isSpent = error instanceof QuotaExceededError
  throw new ProviderFailure(
    isSpent ? 'translation-quota-spent' : 'translation-unavailable',
    message,
  )
}

/** The client picks the free or the paid host by the key, and backs off on 429 and 5xx. */
export function deepl({ key, url }: Account): Provider {
  const client = new DeepLClient(key, {
    serverUrl: url,
    maxRetries: RETRIES,
    minTimeout: TIMEOUT,
    sendPlatformInfo: false,
  })
  return {
    name: 'DeepL',
    batch: { texts: 50, bytes: 120_000 },

    async translate(html, { source, target }) {
      const results = await client
        .translateText([...html], source ?? null, target, { tagHandling: 'html' })
        .catch(explain)
      return results.map(({ text, detectedSourceLang }) => ({
        html: text,
        detected: detectedSourceLang,
      }))
    },

    async languages() {
      const [sources, targets] = await Promise.all([
        client.getSourceLanguages(),
        client.getTargetLanguages(),
      ]).catch(explain)
      return { sources: sources.map(({ code }) => code), targets: targets.map(({ code }) => code) }
    },

    async usage() {
      const { character } = await client.getUsage().catch(explain)
      return character ? { used: character.count, limit: character.limit } : null
    },
  }
}

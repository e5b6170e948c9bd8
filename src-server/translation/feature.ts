import { refusal, Refusal } from '#shared/problems/problem'
import { translationEndpoints } from '#shared/translation/endpoints'
import type { Feature } from '../feature'
import { callerOf } from '../http/access'
import { serve } from '../http/serve'
import { readAllowance } from './allowance'
import { connect } from './connect'
import { tagOf } from './language-codes'
import type { Provider } from './provider'
import { translate } from './translate'

const tagsOf = (codes: readonly string[]) => [
  ...new Set(codes.flatMap((code) => tagOf(code) ?? [])),
]

/** The company's own figure is worth showing even when the provider's cannot be had. */
async function readAccount(provider: Provider | undefined) {
  try {
    return { account: (await provider?.usage()) ?? null, failure: null }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { account: null, failure: error.problems[0] ?? null }
  }
}

export const translation: Feature = {
  async routes(api, store) {
    const provider = await connect(store)

    function requireProvider(): Provider {
      if (!provider) throw refusal('translation-not-configured')
      return provider
    }

    serve(api, translationEndpoints['translation.translate'], (input, request) =>
      translate(requireProvider(), callerOf(request), input),
    )

    serve(api, translationEndpoints['translation.languages'], async () => {
      const { sources, targets } = await requireProvider().languages()
      return { sources: tagsOf(sources), targets: tagsOf(targets) }
    })

    serve(api, translationEndpoints['translation.usage'], async (_input, request) => ({
      provider: provider?.name ?? null,
      company: await readAllowance(callerOf(request).company),
      ...(await readAccount(provider)),
    }))
  },
}

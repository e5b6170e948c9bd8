import { createCoreContext, translate } from '@intlify/core'
import type { MessageParams } from './catalog'
import { pluralRulesOf, withCount } from './plurals'

/** The "key" that this context is asked for is the message itself. */
function createContext(language: string) {
  return createCoreContext({
    locale: language,
    messages: { [language]: {} },
    messageResolver: (_, source) => source,
    pluralRules: pluralRulesOf([language]),
    warnHtmlMessage: false,
  })
}

const contexts = new Map<string, ReturnType<typeof createContext>>()

/**
 * Renders a message in vue-i18n's syntax, with the plural rule of the language that it is written
 * in. A message is compiled when it is first rendered, and one that does not compile throws.
 */
export function renderMessage(language: string, source: string, params: MessageParams = {}) {
  const context = contexts.get(language) ?? createContext(language)
  contexts.set(language, context)
  const { named, options } = withCount(language, params)
  return source && String(translate(context, source, named, options))
}

import { createCoreContext, translate } from '@intlify/core'
import { english, type Translate } from './catalog'

/** Renders the catalog outside Vue, with the message compiler that vue-i18n uses. */
export function createTranslator(): Translate {
  const context = createCoreContext({ locale: 'en', messages: { en: english } })
  return (key, params = {}) => String(translate(context, key, params))
}

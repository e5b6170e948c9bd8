import { namespaceOf } from '../i18n/catalog-files'
import { bundledMessages } from '../i18n/translate'
import { rewordable } from './rewordable'

/** What customers read in a language unless it is reworded. English fills the gaps. */
export function bundledText(language: string, key: string): string {
  return bundledMessages(language, namespaceOf(key)).get(key) ?? rewordable.get(key) ?? ''
}

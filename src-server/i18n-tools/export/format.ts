import type { Form } from '#shared/wording/syntax'
import type { Remark } from '../remark'
import type { Plural } from './plural'

type Casing = 'capitalize' | 'uppercase'

export interface Message {
  readonly language: string
  readonly body: { readonly form: Form } | { readonly plural: Plural }
  /** The parameter behind a placeholder: `{Name}` is `name`, capitalized. */
  readonly parameter: (placeholder: string) => { readonly name: string; readonly casing?: Casing }
}

interface Converted {
  /** By what is added to the message's key. */
  readonly texts: Readonly<Record<string, string>>
  /** Messages that the texts link to, by their keys in the namespace `_placeholders`. */
  readonly links?: Readonly<Record<string, string>>
  readonly remarks?: readonly Remark[]
}

export const LINKS = '_placeholders'

export type Format = (message: Message) => Converted

import type { MessageParams } from '#shared/i18n/catalog'

export interface Finding {
  readonly kind:
    | 'folder'
    | 'unreadable'
    | 'syntax'
    | 'empty'
    | 'missing'
    | 'unused'
    | 'untranslated'
    | 'obsolete'
    | 'placeholders'
    | 'plural'
  readonly language: string
  /** A whole namespace, where the finding is about its file. */
  readonly key: string
  readonly params?: MessageParams
}

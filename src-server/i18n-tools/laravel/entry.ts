import type { Remark } from '../remark'

/** What a language file holds: a line in Laravel's syntax, or a remark in place of one. */
export type Entry =
  { readonly key: string; readonly line: string } | (Remark & { readonly key?: string })

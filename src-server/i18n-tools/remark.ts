import type { MessageParams } from '#shared/i18n/catalog'
import type { CliContext } from '../cli/context'

type Reason =
  | 'notLocale'
  | 'syntax'
  | 'noArray'
  | 'computed'
  | 'statement'
  | 'encoding'
  | 'notUtf8'
  | 'empty'
  | 'range'
  | 'pipe'
  | 'fewForms'
  | 'manyForms'
  | 'colon'
  | 'override'
  | 'inexact'
  | 'joiner'
  | 'taken'
  | 'refused'

/** What the user should know about a message or a file that was converted, or could not be. */
export interface Remark {
  readonly reason: Reason
  readonly params?: MessageParams
  readonly isSkipped?: boolean
}

export interface PlacedRemark extends Remark {
  readonly file: string
  readonly key?: string
}

/** Lists the remarks, and fails the command if anything was left out. Gives how much was. */
export function reportRemarks(context: CliContext, remarks: readonly PlacedRemark[]): number {
  const { t, stderr } = context
  const lines = remarks.map(({ file, key, reason, params, isSkipped }) => {
    // A key may be a whole paragraph, and may hold characters that a terminal would obey.
    const place = (key === undefined ? file : `${file}: ${key}`).replace(/\p{Cc}+/gu, ' ')
    const message = t(`i18n.remark.${reason}`, params).replace(/\p{Cc}+/gu, ' ')
    return t(isSkipped ? 'i18n.skipped' : 'i18n.note', { place, message })
  })
  // Several forms of one message often earn the same remark.
  for (const line of new Set(lines)) stderr.write(`${line}\n`)
  const skipped = remarks.filter(({ isSkipped }) => isSkipped).length
  if (skipped > 0) context.markFailed()
  return skipped
}

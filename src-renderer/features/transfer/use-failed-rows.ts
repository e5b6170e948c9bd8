import type { Import } from '#shared/transfer/api'
import { failureSheet } from '#shared/transfer/failure-sheet'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { saveCsv } from './save-csv'

/** Saves the rows that an import rejected, each with its reason. */
export function useFailedRows(): (done: Import) => Promise<void> {
  const t = useText()
  const core = useCore()
  return async ({ id, name }) => {
    let page = await core.call('imports.failures', { id })
    const sheet = failureSheet(t, page.headers)
    const parts = [sheet.head, sheet.lines(page.data)]
    while (page.next_cursor !== null) {
      page = await core.call('imports.failures', { id, cursor: page.next_cursor })
      parts.push(sheet.lines(page.data))
    }
    saveCsv(`${name.replace(/\.\w+$/, '')}-rejected.csv`, parts)
  }
}

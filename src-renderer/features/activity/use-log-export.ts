import { getLocalTimeZone, today } from '@internationalized/date'
import { onScopeDispose, reactive, ref, watch } from 'vue'
import { LARGEST_PAGE } from '#shared/activity/query'
import { activityCells, activityHeaders } from '#shared/activity/sheet'
import { csvLines, toCsv } from '#shared/transfer/csv'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import { saveCsv } from '../transfer/save-csv'
import type { ActivityFilter } from './use-activity-filter'
import type { LogSource } from './use-log-source'

/** Saves every entry that the filters let through, a page at a time. */
export function useLogExport(filter: ActivityFilter, source: LogSource) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const formats = useFormats()
  /** The entries so far, while an export runs. */
  const progress = ref<number>()
  let running: AbortController | undefined

  async function save(signal: AbortSignal): Promise<void> {
    const query = { ...filter.query, limit: LARGEST_PAGE }
    const parts = [new Blob([toCsv([activityHeaders])])]
    let count = 0
    let cursor: string | undefined
    do {
      progress.value = count
      const page = await source.page({ ...query, cursor })
      if (signal.aborted) return
      parts.push(new Blob([csvLines(page.data.map((entry) => activityCells(t, entry)))]))
      count += page.data.length
      cursor = page.next_cursor ?? undefined
    } while (cursor)
    await core.mutate('export.activity', { exportId: crypto.randomUUID(), count })
    saveCsv(`deskhand-activity-${today(getLocalTimeZone()).toString()}.csv`, parts)
    toasts.show({
      text: t('activity.export.saved', { count, number: formats.value.number(count) }),
    })
  }

  async function start(): Promise<void> {
    if (running) return
    running = new AbortController()
    await toasts.attempt(save(running.signal))
    running = undefined
    progress.value = undefined
  }

  const cancel = () => running?.abort()
  // Its later pages would come from another source.
  watch(() => [source.isCache, filter.isWholeServer].join(), cancel)
  onScopeDispose(cancel)
  return reactive({ progress, start, cancel })
}

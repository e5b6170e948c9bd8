import { getLocalTimeZone, today } from '@internationalized/date'
import { shallowRef } from 'vue'
import { LINES_PER_CALL, type ExportedView } from '#shared/transfer/bridge'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import { saveCsv } from './save-csv'

/** Saves a list from the cache, a page at a time so that the console stays usable. */
export function useViewExport() {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const toasts = useToasts()
  const formats = useFormats()
  /** Set while an export runs. */
  const progress = shallowRef<{ readonly done: number; readonly total: number }>()
  let running: AbortController | undefined

  async function save(view: ExportedView, signal: AbortSignal): Promise<void> {
    const { kind } = view
    const { ids, capped, ownColumns, head } = await core.query('transfer.planExport', view)
    const parts = [new Blob([head])]
    for (let done = 0; done < ids.length && !signal.aborted; done += LINES_PER_CALL) {
      progress.value = { done, total: ids.length }
      const page = ids.slice(done, done + LINES_PER_CALL)
      parts.push(
        new Blob([await core.query('transfer.exportLines', { kind, ids: page, ownColumns })]),
      )
    }
    if (signal.aborted) return
    const count = ids.length
    await core.mutate(`export.${kind}`, { exportId: crypto.randomUUID(), count })
    saveCsv(`deskhand-${kind}-${today(getLocalTimeZone()).toString()}.csv`, parts)
    const params = { count, number: formats.value.number(count) }
    const caveat = desk.sync?.download ? 'partial' : capped ? 'capped' : kind
    toasts.show({ text: t(`importing.export.saved.${caveat}`, params) })
  }

  async function start(view: ExportedView): Promise<void> {
    if (running) return
    running = new AbortController()
    await toasts.attempt(save(view, running.signal))
    running = undefined
    progress.value = undefined
  }

  return { progress, start, cancel: () => running?.abort() }
}

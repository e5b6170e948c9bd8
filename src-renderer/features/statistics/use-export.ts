import { toCsv } from '#shared/statistics/csv'
import { MINUTE } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import { broadcastTables, overviewTables, supportTables, type Table } from './sheets'
import { useNames } from './use-names'
import { useStatisticsRoute } from './use-statistics-route'

/** A browser downloads it, and Electron asks where to put it. */
function saveFile(name: string, text: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }))
  link.download = name
  link.click()
  // Nothing tells when the download has read it.
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE)
}

/** Saves the tables of the open tab as one file, with an empty line between them. */
export function useExport(): () => Promise<unknown> {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const names = useNames()
  const toasts = useToasts()
  const formats = useFormats()
  const route = useStatisticsRoute()

  async function readTables(): Promise<Table[]> {
    const { tab, broadcast: selectedId } = route.place.value
    const range = route.range.value
    const setting = { t, names, timeZone: desk.timeZone, now: formats.value.now() }
    if (tab === 'support')
      return supportTables(await core.query('statistics.support', range), setting)
    if (tab === 'overview') {
      return overviewTables(await core.query('statistics.overview', range), setting)
    }
    return broadcastTables(
      await core.query('statistics.broadcasts', { range, selectedId }),
      setting,
    )
  }

  async function save(): Promise<void> {
    const { from, to } = route.range.value
    const name = `deskhand-${route.place.value.tab}-${from}-${to}.csv`
    const about = [
      [t('statistics.csv.range'), from, to],
      [t('statistics.csv.zone'), desk.timeZone],
    ]
    const rows = (await readTables()).flatMap((table) => [...table, []])
    saveFile(name, toCsv([...rows, ...about]))
  }

  return () => toasts.attempt(save())
}

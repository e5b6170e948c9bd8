import { toCsv } from '#shared/transfer/csv'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import { saveCsv } from '../transfer/save-csv'
import { broadcastTables, overviewTables, supportTables, type Table } from './sheets'
import { useNames } from './use-names'
import { useStatisticsRoute } from './use-statistics-route'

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
    saveCsv(name, [toCsv([...rows, ...about])])
  }

  return () => toasts.attempt(save())
}

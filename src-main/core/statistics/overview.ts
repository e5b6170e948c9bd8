import type { Activity, Overview } from '#shared/statistics/bridge'
import type { Highlight } from '#shared/statistics/entities'
import { addDays, isIn, rangeBefore, weeksOf, type Range } from '#shared/statistics/range'
import type { Workspace } from '../workspace'
import { published, readDays, sumOf, within } from './roll-ups'

export function overviewOf(workspace: Workspace, range: Range): Overview {
  const { rows } = workspace.cache
  const before = rangeBefore(range)
  // The first week of a short range begins even before that.
  const days = readDays(workspace, { from: addDays(before.from, -7), to: range.to })
  const broadcasts = published(workspace, rows.select('broadcastStatistics'))
  const reads = broadcasts.flatMap(({ readsByDay }) => readsByDay)

  function activityIn(part: Range): Activity {
    const own = days.filter(({ id }) => isIn(part, id))
    return {
      newContacts: sumOf(own, (day) => day.newContacts),
      broadcasts: within(part, broadcasts).length,
      reads: sumOf(within(part, reads), (day) => day.reads),
      votes: sumOf(own, (day) => day.votes),
    }
  }

  function latest<Field extends 'census' | 'highlights'>(field: Field) {
    const clauses = `where data ->> '${field}' is not null order by id desc limit 1`
    return rows.select('dailyStatistics', clauses)[0]?.[field]
  }

  const titled = (ticket: Highlight) => ({
    ...ticket,
    title: rows.get('ticket', ticket.id)?.title ?? null,
  })
  const highlights = latest('highlights')
  return {
    now: activityIn(range),
    before: activityIn(before),
    weeks: weeksOf(range).map((week) => ({ ...week, ...activityIn(week) })),
    census: latest('census') ?? { identified: 0, anonymous: 0, active: 0 },
    features: highlights?.features.map(titled) ?? [],
    bugs: highlights?.bugs.map(titled) ?? [],
  }
}

import type { GroupWorkload, SupportReport, Workload } from '#shared/statistics/bridge'
import type { Work } from '#shared/statistics/entities'
import { median } from '#shared/statistics/median'
import { daysOf, rangeBefore, type Range } from '#shared/statistics/range'
import type { Workspace } from '../workspace'
import { readDays, sumOf } from './roll-ups'

function workloadOf(work: readonly Work[]): Workload {
  return {
    created: sumOf(work, ({ created }) => created),
    resolved: sumOf(work, ({ resolved }) => resolved),
    reopened: sumOf(work, ({ reopened }) => reopened),
    firstReply: median(work.flatMap(({ firstReplies }) => firstReplies)),
    resolution: median(work.flatMap(({ resolutions }) => resolutions)),
  }
}

/** The busiest come first, and the group of "none" last. */
function groupedBy(work: readonly Work[], idsOf: (work: Work) => (string | null)[]) {
  return [...new Set(work.flatMap(idsOf))]
    .map((id): GroupWorkload => {
      return { id, ...workloadOf(work.filter((part) => idsOf(part).includes(id))) }
    })
    .sort((a, b) => Number(a.id === null) - Number(b.id === null) || b.created - a.created)
}

function backlogBefore({ cache }: Workspace, day: string): number {
  const sql = "select total(data ->> 'backlogChange') from daily_statistics where id < ?"
  return cache.db.prepare<[string], number>(sql).pluck().get(day) ?? 0
}

export function supportReportOf(workspace: Workspace, range: Range): SupportReport {
  const stored = new Map(readDays(workspace, range).map((day) => [day.id, day]))
  const work = [...stored.values()].flatMap((day) => day.work)
  const earlier = readDays(workspace, rangeBefore(range)).flatMap((day) => day.work)
  const opening = backlogBefore(workspace, range.from)
  let backlog = opening
  const days = daysOf(range).map((day) => {
    backlog += stored.get(day)?.backlogChange ?? 0
    return { day, backlog, ...workloadOf(stored.get(day)?.work ?? []) }
  })
  return {
    now: { ...workloadOf(work), backlog },
    before: { ...workloadOf(earlier), backlog: opening },
    days,
    agents: groupedBy(work, ({ agentId }) => [agentId]),
    categories: groupedBy(work, ({ categoryIds }) => (categoryIds[0] ? categoryIds : [null])),
  }
}

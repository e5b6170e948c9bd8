import { appendFileSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { DestinationStream } from 'pino'
import { logFileName, type LogSet } from '#shared/diagnostics/logs'
import { DAY, type Clock } from '#shared/time/clock'
import { listLogFiles } from './log-folder'

const DAYS_KEPT: Record<LogSet, number> = { server: 14, error: 30 }

const dayOf = (time: number) => new Date(time).toISOString().slice(0, 10)

interface Setting {
  readonly folder: string
  readonly clock: Clock
  readonly onFailure: (error: unknown) => void
}

/** Of both sets, since weeks may pass without an error. */
function removeExpired(folder: string, now: number): void {
  for (const { name, set, day } of listLogFiles(folder)) {
    if (day < dayOf(now - DAYS_KEPT[set] * DAY)) rmSync(join(folder, name), { force: true })
  }
}

/**
 * Appends each line by itself and holds no file open. A crash therefore loses nothing, and
 * processes can share the folder. A full disk loses lines, but fails no request.
 */
export function dailyFile(set: LogSet, { folder, clock, onFailure }: Setting): DestinationStream {
  let preparedDay: string | undefined
  let isFailing = false

  function append(line: string): void {
    const day = dayOf(clock())
    if (day !== preparedDay || isFailing) {
      mkdirSync(folder, { recursive: true, mode: 0o700 })
      removeExpired(folder, clock())
      preparedDay = day
    }
    appendFileSync(join(folder, logFileName(set, day)), line, { mode: 0o600 })
  }

  return {
    write(line) {
      try {
        append(line)
        isFailing = false
      } catch (error) {
        if (!isFailing) onFailure(error)
        isFailing = true
      }
    },
  }
}

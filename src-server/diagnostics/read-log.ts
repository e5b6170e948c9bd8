import { constants, open, type FileHandle } from 'node:fs/promises'
import { join } from 'node:path'
import { logLevels, type LogEntry, type LogPage, type LogQuery } from '#shared/diagnostics/logs'
import { refusal } from '#shared/problems/problem'
import { blocksBefore, linesBackwards } from './lines-backwards'
import { entryOf } from './log-entry'
import { listLogFiles } from './log-folder'

const PAGE_SIZE = 100
/** A search of a large file takes many requests, so it shows its progress and can be left. */
const MOST_BYTES_SCANNED = 32 * 1024 * 1024

/** Whether a line, or a block of lines, may hold a match. Most are then never parsed. */
function sieveFor({ level, search }: LogQuery): (text: string) => boolean {
  const sought = JSON.stringify(search).slice(1, -1).toLowerCase()
  const levels = logLevels.slice(logLevels.indexOf(level))
  // A line that is not the server's own names no level, and counts as info.
  const levelMark = new RegExp(levels.includes('info') ? '' : `"level":"(${levels.join('|')})"`)
  return (text) => levelMark.test(text) && text.toLowerCase().includes(sought)
}

async function readPage(file: FileHandle, query: LogQuery): Promise<LogPage> {
  const { size } = await file.stat()
  const start = Math.min(query.before ?? size, size)
  const mayMatch = sieveFor(query)
  const entries: LogEntry[] = []
  const pageUntil = (offset: number) => ({ entries, next_before: offset || null, bytes: size })

  for await (const block of blocksBefore(file, start)) {
    const lines = mayMatch(block.bytes.toString()) ? linesBackwards(block) : []
    for (const { offset, text } of lines) {
      if (!mayMatch(text)) continue
      const entry = entryOf(offset, text)
      if (logLevels.indexOf(entry.level) >= logLevels.indexOf(query.level)) entries.push(entry)
      if (entries.length === PAGE_SIZE) return pageUntil(offset)
    }
    if (start - block.offset >= MOST_BYTES_SCANNED) return pageUntil(block.offset)
  }
  return pageUntil(0)
}

/** `name` only chooses among the files that are listed, so it cannot lead out of the folder. */
export async function readLog(folder: string, name: string, query: LogQuery): Promise<LogPage> {
  const listed = listLogFiles(folder).find((file) => file.name === name)
  if (!listed) throw refusal('log-not-found')
  const file = await open(join(folder, listed.name), constants.O_RDONLY | constants.O_NOFOLLOW)
  return readPage(file, query).finally(() => file.close())
}

import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { logSets, type LogFile } from '#shared/diagnostics/logs'
import type { ServerSettings } from '../settings'

const FILE_NAME = /^(?<set>\w+)-(?<day>[\d-]+)\.log$/
const nameParts = z.object({ set: z.enum(logSets), day: z.iso.date() })

export const logFolder = ({ folder }: ServerSettings) => join(folder, 'logs')

/** The server's own files, the newest first. A link, or a file of any other name, is none. */
export function listLogFiles(folder: string): Omit<LogFile, 'bytes'>[] {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ name }) => {
      const parts = nameParts.safeParse(FILE_NAME.exec(name)?.groups).data
      return parts ? [{ name, ...parts }] : []
    })
    .sort((a, b) => b.day.localeCompare(a.day) || b.set.localeCompare(a.set))
}

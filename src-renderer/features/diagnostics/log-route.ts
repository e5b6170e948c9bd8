import type { RouteLocationRaw } from 'vue-router'
import { z } from 'zod'
import { logFileName, logLevels } from '#shared/diagnostics/logs'

export const logFilterSchema = z.object({
  /** Without one, the newest. */
  file: z.string().catch(''),
  level: z.enum(logLevels).catch('debug'),
  search: z.string().catch(''),
})

/** The lines of one request. `time` is in ISO 8601 and UTC, like the day in a file's name. */
export function linesOfRequest(requestId: string, time: string): RouteLocationRaw {
  const file = logFileName('server', time.slice(0, 10))
  return { name: 'logs', query: { file, search: requestId } }
}

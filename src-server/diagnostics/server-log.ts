import { multistream, pino, type DestinationStream, type Logger, type StreamEntry } from 'pino'
import type { LogLevel } from '#shared/diagnostics/logs'
import { REDACTED } from '#shared/diagnostics/secrets'
import type { Clock } from '#shared/time/clock'
import { currentOrigin } from '../origin/origin'
import type { ServerSettings } from '../settings'
import { dailyFile } from './daily-file'
import { logFolder } from './log-folder'

const SECRET_FIELDS = ['password', 'token', 'secret', 'authorization', 'cookie']
const redact = {
  // PostgreSQL puts the values of the row at fault into an error's detail.
  paths: [...SECRET_FIELDS.flatMap((name) => [name, `*.${name}`, `*.*.${name}`]), 'err.detail'],
  censor: REDACTED,
}

interface LogOptions {
  readonly settings: ServerSettings
  readonly clock: Clock
  readonly level: LogLevel | 'silent'
  readonly terminal: DestinationStream
  /** For a terminal that is to see less than the files do. */
  readonly terminalLevel?: LogLevel
  /** Only a running server has files. A command may be run by a user whose files it cannot open. */
  readonly keepsFiles: boolean
}

function fileStreams({ settings, clock, terminal }: LogOptions): StreamEntry[] {
  const onFailure = (error: unknown) => terminal.write(`Cannot write the log: ${String(error)}\n`)
  const setting = { folder: logFolder(settings), clock, onFailure }
  return [
    { level: 'debug', stream: dailyFile('server', setting) },
    { level: 'error', stream: dailyFile('error', setting) },
  ]
}

/** Code that knows nothing of requests logs under the id of the one in hand. */
function requestIdFor(_fields: object, _level: number, logger: Logger): object {
  const origin = currentOrigin()
  return origin && !('reqId' in logger.bindings()) ? { reqId: origin.requestId } : {}
}

/** JSON lines, without secrets. */
export function createServerLog(options: LogOptions): Logger {
  const { settings, clock, level, terminal, terminalLevel = 'debug', keepsFiles } = options
  return pino(
    {
      level,
      redact,
      mixin: requestIdFor,
      timestamp: () => `,"time":"${new Date(clock()).toISOString()}"`,
      formatters: { level: (label) => ({ level: label }) },
      hooks: { streamWrite: settings.scrub },
    },
    multistream([
      { level: terminalLevel, stream: terminal },
      ...(keepsFiles ? fileStreams(options) : []),
    ]),
  )
}

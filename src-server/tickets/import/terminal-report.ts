import { describeProblem } from '#shared/problems/problem'
import type { CliContext } from '../../cli/context'
import type { Header } from './csv/find-header'
import type { ImportSummary } from './import-tickets'
import type { TextFile } from './text-file'
import type { BadRow } from './ticket-draft'

const CLEAR_LINE = '\r\u001B[K'
/** A log gets a line for each tenth. A terminal has one line, which is redrawn. */
const LOGGED_STEPS = 10
const SHOWN_IF_ANY = ['renumbered', 'present', 'repeated', 'rejected'] as const

/** Headers come from the file, and must not be able to send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD')
}

/** Says how the file was understood, which is what a dry run is read for. */
export function reportReading({ t, stderr }: CliContext, file: TextFile, header: Header): void {
  const { columns } = header.map
  const mapped = columns.flatMap(({ name, field }) =>
    field ? t('transfer.import.mapping', { name, field: t(`transfer.field.${field}`) }) : [],
  )
  const kept = columns.flatMap(({ name, field }) => (field ? [] : name))
  const lines = [
    file.guessed && t('transfer.import.guessedEncoding', { encoding: file.encoding }),
    header.hasPreamble && t('transfer.import.preamble', { line: header.line }),
    t('transfer.import.mapped', { columns: mapped.join(', ') }),
    kept.length > 0 && t('transfer.import.kept', { columns: kept.join(', ') }),
  ]
  for (const line of lines) if (line) stderr.write(`${printable(line)}\n`)
}

export function progressReport({ t, stderr }: CliContext, total: number) {
  const lineStart = stderr.isTTY ? CLEAR_LINE : ''
  let loggedStep = 0
  return {
    onBadRow: ({ line, problems }: BadRow) => {
      const reason = problems.map((problem) => describeProblem(t, problem)).join(' ')
      stderr.write(`${lineStart}${printable(t('transfer.import.badRow', { line, reason }))}\n`)
    },
    onProgress: (done: number) => {
      const text = t('transfer.import.progress', { done, total })
      const step = Math.floor((done / total) * LOGGED_STEPS)
      if (stderr.isTTY) stderr.write(CLEAR_LINE + (done < total ? text : ''))
      else if (step > loggedStep) stderr.write(`${text}\n`)
      loggedStep = step
    },
  }
}

export function reportSummary({ t, stdout }: CliContext, summary: ImportSummary, dryRun: boolean) {
  const counts = [
    'rows',
    'tickets',
    'contacts',
    ...SHOWN_IF_ANY.filter((key) => summary[key] > 0),
  ] as const
  if (dryRun) stdout.write(`${t('transfer.summary.dryRun')}\n`)
  for (const key of counts) {
    stdout.write(`${t(`transfer.summary.${key}`, { count: summary[key] })}\n`)
  }
}

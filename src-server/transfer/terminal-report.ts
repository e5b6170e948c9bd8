import { enumLabel } from '#shared/i18n/enums'
import { countsWorthShowing, type Counts } from '#shared/transfer/counts'
import { reasonFor, type Failure } from '#shared/transfer/failure-sheet'
import type { Field, ImportKind } from '#shared/transfer/vocabulary'
import type { CliContext } from '../cli/context'
import type { Reading } from './inspect'

const CLEAR_LINE = '\r\u001B[K'
/** A log gets a line for each tenth. A terminal has one line, which is redrawn. */
const LOGGED_STEPS = 10

/** Headers come from the file, and must not be able to send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD')
}

/** Says how the file was understood, which is what a dry run is read for. */
export function reportReading({ t, stderr }: CliContext, { kind, layout, columns }: Reading): void {
  const mapped = columns
    .filter(({ field }) => field !== 'keep' && field !== 'ignore')
    .map(({ name, field }) =>
      t('transfer.import.mapping', { name, field: enumLabel(t, 'importField', field) }),
    )
  const namesOf = (wanted: Field) =>
    columns.flatMap(({ name, field }) => (field === wanted ? name : [])).join(', ')
  const [kept, ignored] = [namesOf('keep'), namesOf('ignore')]
  const lines = [
    layout.guessed && t('transfer.import.guessedEncoding', { encoding: layout.encoding }),
    layout.csv?.hasPreamble && t('transfer.import.preamble', { line: layout.csv.line }),
    t('transfer.import.mapped', { columns: mapped.join(', ') }),
    kept && t(`transfer.import.kept.${kind}`, { columns: kept }),
    ignored && t('transfer.import.ignored', { columns: ignored }),
  ]
  for (const line of lines) if (line) stderr.write(`${printable(line)}\n`)
}

export function progressReport({ t, stderr }: CliContext, { layout, rowCount: total }: Reading) {
  const lineStart = stderr.isTTY ? CLEAR_LINE : ''
  // A JSON document may be all on one line.
  const badRow = layout.format === 'json' ? 'transfer.import.badItem' : 'transfer.import.badRow'
  let loggedStep = 0
  return (failures: readonly Failure[], { rows: done }: Counts) => {
    for (const { line, row, problems } of failures) {
      const reason = reasonFor(t, { problems })
      stderr.write(`${lineStart}${printable(t(badRow, { line, row, reason }))}\n`)
    }
    const text = t('transfer.import.progress', { done, total })
    const step = Math.floor((done / total) * LOGGED_STEPS)
    if (stderr.isTTY) stderr.write(CLEAR_LINE + (done < total ? text : ''))
    else if (step > loggedStep) stderr.write(`${text}\n`)
    loggedStep = step
  }
}

export function reportSummary(
  { t, stdout }: CliContext,
  kind: ImportKind,
  counts: Counts,
  dryRun: boolean,
) {
  if (dryRun) stdout.write(`${t('transfer.summary.dryRun')}\n`)
  for (const name of countsWorthShowing(kind, counts)) {
    // Plain digits, which a script may be reading.
    stdout.write(`${t(`transfer.summary.${name}`, { count: String(counts[name]) })}\n`)
  }
}

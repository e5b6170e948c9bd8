import { SYSTEM } from '#shared/events/domain-event'
import { describeProblem, refusal } from '#shared/problems/problem'
import { rewordable } from '#shared/wording/rewordable'
import type { CliContext } from '../../cli/context'
import type { CompanyStore } from '../../database/store'
import { saveMessages } from '../../wording/save-messages'
import { reportRemarks, type PlacedRemark } from '../remark'
import { languageNamed } from './find-files'
import { readLaravelFolder } from './read-folder'

export async function importFolder(
  context: CliContext,
  company: CompanyStore,
  { path, sourceLocale }: { path: string; sourceLocale: string },
): Promise<void> {
  const { t, stdout } = context
  const sourceLanguage = languageNamed(sourceLocale)
  if (!sourceLanguage) throw refusal('invalid-locale', { field: '--source-locale' })
  const { messages, remarks } = await readLaravelFolder(t, path, sourceLanguage)
  const { saved, unchanged, refused } = await company.write(SYSTEM, (transaction) =>
    saveMessages(transaction, messages),
  )

  const problemsOf = new Map(refused.map(({ message, problems }) => [message, problems]))
  const outcomes = messages.flatMap((message): PlacedRemark[] => {
    const { file, key } = message
    const reasons = problemsOf.get(message)?.map((problem) => describeProblem(t, problem))
    if (!reasons) return rewordable.has(key) ? [{ file, key, reason: 'override' }] : []
    return [
      { file, key, reason: 'refused', params: { reason: reasons.join(' ') }, isSkipped: true },
    ]
  })
  const byFile = [...remarks, ...outcomes].sort((one, other) => one.file.localeCompare(other.file))
  const skipped = reportRemarks(context, byFile)
  const languages = [...new Set(messages.map(({ language }) => language))].sort().join(', ')
  stdout.write(`${t('i18n.import.summary', { saved, unchanged, skipped, languages })}\n`)
}

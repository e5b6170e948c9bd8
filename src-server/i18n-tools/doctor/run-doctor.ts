import { namespaceOf } from '#shared/i18n/catalog-files'
import type { CliContext } from '../../cli/context'
import { examine } from './examine'
import { LOCALES, type Project } from './project'

type Output = Pick<CliContext, 't' | 'stdout' | 'stderr' | 'markFailed'>

export function runDoctor(output: Output, project: Project, { json = false } = {}): void {
  const { t, stdout, stderr } = output
  const { languages, keys, findings: found } = examine(project)
  const findings = found.map(({ kind, language, key, params }) => ({
    kind,
    language,
    key,
    file: `${LOCALES}/${language}/${namespaceOf(key)}.json`,
    message: t(`i18n.finding.${kind}`, params),
  }))
  const hasSource = project.sources.size > 0
  if (findings.length > 0) output.markFailed()
  if (!hasSource) stderr.write(`${t('i18n.doctor.noSource')}\n`)
  if (json) {
    const report = { languages, keys, source_checked: hasSource, findings }
    stdout.write(`${JSON.stringify(report, null, 2)}\n`)
    return
  }
  const lines = findings.map(({ file, key, message }) => `${file}: ${key}: ${message}`)
  const summary = { keys, languages: languages.join(', '), findings: findings.length }
  stdout.write([...lines, t('i18n.doctor.summary', summary), ''].join('\n'))
}

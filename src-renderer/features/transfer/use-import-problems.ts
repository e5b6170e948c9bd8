import { describeProblem, type Problem } from '#shared/problems/problem'
import { useText } from '../../i18n/text'

/** Their usual words name an option of the command line, where the screen has a control. */
const REWORDED = [
  'mixed-encodings',
  'unclear-encoding',
  'ambiguous-date',
  'no-email-column',
  'no-text-column',
  'no-person-column',
] as const

/** A problem's field is a column of the file here, and is named as the file names it. */
export function useImportProblems(): (problems: readonly Problem[]) => string {
  const t = useText()
  const describe = (problem: Problem) => {
    const code = REWORDED.find((known) => known === problem.code)
    return code ? t(`importing.problem.${code}`, problem.params) : describeProblem(t, problem)
  }
  return (problems) => problems.map(describe).join(' ')
}

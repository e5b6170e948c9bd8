import { z } from 'zod'
import messages from '#locales/en/problems.json'
import type { MessageParams, Translate } from '../i18n/catalog'

export type ProblemCode = keyof typeof messages

/** The code is a plain string here, because a newer server may know codes that we do not. */
export const problemSchema = z.object({
  code: z.string(),
  field: z.string().optional(),
  params: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
})

export type Problem = z.infer<typeof problemSchema>

/** An expected "no": bad input, a missing row, a lacking permission. Anything else is a bug. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ code, field }) => (field ? `${field}: ${code}` : code)).join(', '))
    this.name = 'Refusal'
  }

  has(code: ProblemCode): boolean {
    return this.problems.some((problem) => problem.code === code)
  }
}

export function refusal(
  code: ProblemCode,
  details: { field?: string; params?: MessageParams } = {},
): Refusal {
  return new Refusal([{ code, ...details }])
}

export function isProblemCode(code: string): code is ProblemCode {
  return Object.hasOwn(messages, code)
}

const fullDisk = z.object({ code: z.enum(['SQLITE_FULL', 'ENOSPC']) })

export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof Refusal) return error.problems
  if (fullDisk.safeParse(error).success) return [{ code: 'disk-full' }]
  const reason = error instanceof Error ? error.message : String(error)
  return [{ code: 'unexpected', params: { reason } }]
}

/** `fieldName` is what the reader calls the field: a form's label, or by default its path. */
export function describeProblem(t: Translate, problem: Problem, fieldName = problem.field): string {
  if (!isProblemCode(problem.code)) return t('problems.unexpected', { reason: problem.code })
  return t(`problems.${problem.code}`, { field: fieldName ?? '', ...problem.params })
}

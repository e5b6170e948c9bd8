import type { z } from 'zod'
import { isProblemCode, Refusal, type Problem } from './problem'

type Issue = z.core.$ZodIssue

/** Each becomes a sentence, and one request can have a million faults. */
const PROBLEM_LIMIT = 100

/** Parses untrusted input, or refuses it with one problem for each field at fault. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input, { reportInput: true })
  if (result.success) return result.data
  throw new Refusal(firstOfEachField(result.error.issues))
}

function firstOfEachField(issues: readonly Issue[]): Problem[] {
  const byField = new Map<string | undefined, Problem>()
  for (const issue of issues) {
    for (const problem of problemsOfIssue(issue)) {
      if (!byField.has(problem.field)) byField.set(problem.field, problem)
      if (byField.size === PROBLEM_LIMIT) return [...byField.values()]
    }
  }
  return [...byField.values()]
}

function problemsOfIssue(issue: Issue): Problem[] {
  const path = issue.path.map(String)
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ code: 'unknown-field', field: [...path, key].join('.') }))
  }
  return [{ ...causeOf(issue), field: path.join('.') || 'input' }]
}

function causeOf(issue: Issue): Problem {
  // A schema may name its own problem code as the issue's message.
  if (isProblemCode(issue.message)) return { code: issue.message }
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined || issue.input === null) return { code: 'required' }
      return { code: 'wrong-type', params: { expected: issue.expected } }
    case 'too_big':
      return { code: tooBigCode(issue.origin), params: { limit: Number(issue.maximum) } }
    case 'too_small':
      return {
        code: issue.origin === 'string' ? 'too-short' : 'too-small',
        params: { limit: Number(issue.minimum) },
      }
    case 'invalid_key':
      return issue.issues.map(causeOf)[0] ?? { code: 'invalid' }
    case 'invalid_value':
      return { code: 'not-one-of', params: { options: issue.values.map(String).join(', ') } }
    default:
      return { code: 'invalid' }
  }
}

function tooBigCode(origin: string): string {
  if (origin === 'string') return 'too-long'
  return origin === 'array' ? 'too-many' : 'too-big'
}

import { problemsOf, Refusal, type Problem } from './problem'

/** A result or a refusal as plain data, since errors do not survive a trip between threads. */
export type Answer<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly problems: readonly Problem[] }

export async function answerOf<Value>(
  work: () => Value | Promise<Value>,
  onBug: (error: unknown) => void,
): Promise<Answer<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    if (!(error instanceof Refusal)) onBug(error)
    return { ok: false, problems: problemsOf(error) }
  }
}

export function valueOf<Value>(answer: Answer<Value>): Value {
  if (!answer.ok) throw new Refusal(answer.problems)
  return answer.value
}

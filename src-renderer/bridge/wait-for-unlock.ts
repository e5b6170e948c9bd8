import type { CoreApi } from '#shared/bridge/contract'
import type { Answer } from '#shared/problems/answer'

const isLockedOut = (answer: Answer<unknown>) =>
  !answer.ok && answer.problems.some(({ code }) => code === 'locked')

/**
 * A call that a locked core refuses is made again, in its turn, once the lock may have lifted. So
 * no screen has to know of the lock, and a keystroke that came just too late is still saved.
 */
export function waitingForUnlock(core: CoreApi) {
  const waiting: (() => void)[] = []

  async function persist<Result>(
    call: () => Promise<Result>,
    answerIn: (result: Result) => Answer<unknown>,
  ): Promise<Result> {
    for (;;) {
      const result = await call()
      if (!isLockedOut(answerIn(result))) return result
      await new Promise<void>((resume) => waiting.push(resume))
    }
  }

  const api: CoreApi = {
    query: (name, args) =>
      persist(
        () => core.query(name, args),
        ({ answer }) => answer,
      ),
    command: (name, args) =>
      persist(
        () => core.command(name, args),
        (answer) => answer,
      ),
  }
  return { api, retry: () => waiting.splice(0).forEach((resume) => resume()) }
}

import { until } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowReactive, shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'

type Toast =
  | {
      readonly text: string
      readonly undo?: () => Promise<unknown>
      /** How long it stays, if its undo runs out sooner than a toast does. */
      readonly lasts?: number
      /** It follows a reply, whose field still has the focus and would take a Z for a letter. */
      readonly isReply?: boolean
    }
  | { readonly problems: readonly Problem[] }

interface Work {
  readonly text: string
  readonly total: number
  done: number
  isStopped: boolean
}

/** One message at a time, so that "undo" can only mean the latest action. */
export const useToasts = defineStore('toasts', () => {
  const current = shallowRef<Toast>()
  const works = shallowReactive(new Set<Work>())

  function show(toast: Toast): void {
    current.value = toast
  }

  /** For an action that has no form in which to show why it was refused. */
  async function attempt(action: Promise<unknown>): Promise<boolean> {
    try {
      await action
      return true
    } catch (error) {
      show({ problems: problemsOf(error) })
      return false
    }
  }

  /** Repeats `step`, which says how much is left, under a progress bar that can stop it. */
  async function inSteps(text: string, total: number, step: () => Promise<number>): Promise<void> {
    const work = shallowReactive({ text, total, done: 0, isStopped: false })
    try {
      for (let left = await step(); left > 0 && !work.isStopped; left = await step()) {
        work.done = total - left
        works.add(work)
      }
    } finally {
      works.delete(work)
    }
  }

  /** For keys that wait for an action, which they must not do for long work. */
  const untilDoneOrLong = (action: Promise<unknown>) =>
    Promise.race([action, until(() => works.size).toBeTruthy({ timeout: SECOND })])

  return {
    current,
    works,
    untilDoneOrLong,
    show,
    attempt,
    inSteps,
    dismiss: () => (current.value = undefined),
  }
})

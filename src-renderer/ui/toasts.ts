import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'

type Toast =
  | { readonly text: string; readonly undo?: () => Promise<unknown> }
  | { readonly problems: readonly Problem[] }

/** One message at a time, so that "undo" can only mean the latest action. */
export const useToasts = defineStore('toasts', () => {
  const current = shallowRef<Toast>()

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

  return { current, show, attempt, dismiss: () => (current.value = undefined) }
})

import { defineStore } from 'pinia'
import { nextTick, shallowRef } from 'vue'
import type { Action } from './actions'

export interface Picker {
  readonly title: string
  readonly choices: () => readonly Action[]
}

/** A short list to search and choose from by keyboard. The command palette shows it. */
export const usePicker = defineStore('picker', () => {
  const current = shallowRef<Picker>()
  return {
    current,
    async open(picker: Picker): Promise<void> {
      current.value = picker
      await nextTick()
    },
    close: () => (current.value = undefined),
  }
})

import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Ticket } from '#shared/tickets/ticket'

/** The merge dialog's state. The details pane opens it too, and may itself be in a drawer. */
export const useMerging = defineStore('merging', () => {
  const isOpen = ref(false)
  const otherId = ref<string>()

  function start(other?: Ticket): void {
    otherId.value = other?.id
    isOpen.value = true
  }

  return { isOpen, otherId, start }
})

import { defineStore } from 'pinia'
import { ref } from 'vue'

/** The dialog belongs to the list of tickets, but the palette opens it from any page. */
export const useNewTicket = defineStore('new-ticket', () => ({ isOpen: ref(false) }))

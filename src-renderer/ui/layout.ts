import { useMediaQuery } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'

/** As the window narrows, the details pane and then the sidebar become drawers. */
export const useLayout = defineStore('layout', () => ({
  fitsDetails: useMediaQuery('(min-width: 1240px)'),
  fitsSidebar: useMediaQuery('(min-width: 980px)'),
  fitsTwoPanes: useMediaQuery('(min-width: 740px)'),
  isSidebarOpen: ref(false),
}))

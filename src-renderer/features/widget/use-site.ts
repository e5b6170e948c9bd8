import { shallowRef, watch } from 'vue'
import { Refusal } from '#shared/problems/problem'
import type { Site } from '#shared/widget/bridge'
import { useCore } from '../../bridge/core'
import { useDesk } from '../companies/desk'

/** Where customers reach the company: at once as last known, and then as the server says. */
export function useSite() {
  const core = useCore()
  const desk = useDesk()
  const site = shallowRef<Site>()

  watch(
    () => desk.sync?.connection === 'online',
    async (isOnline) => {
      try {
        site.value ??= await core.command('widget.site', null)
        if (isOnline) site.value = await core.command('widget.checkSite', null)
      } catch (error) {
        // The last answer stands, and the sidebar tells of the trouble with the connection.
        if (!(error instanceof Refusal)) throw error
      }
    },
    { immediate: true },
  )
  return site
}

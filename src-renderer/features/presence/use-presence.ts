import { createSharedComposable } from '@vueuse/core'
import { computed } from 'vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useDesk } from '../companies/desk'

/** One query for all the rows of a list. */
const useEveryone = createSharedComposable(() => useQuery('presence.list', null).data)

/** The colleagues who are on a ticket. Whoever is typing comes first. */
export function usePresence(ticketId: () => string) {
  const t = useText()
  const desk = useDesk()
  const everyone = useEveryone()

  return computed(() =>
    (everyone.value ?? [])
      .filter((presence) => presence.ticketId === ticketId())
      .flatMap(({ userId, activity }) => {
        const name = desk.member(userId)?.name
        if (name === undefined) return []
        const text = t(`composer.presence.${activity}`, { name })
        return { userId, name, text, isTyping: activity !== 'viewing' }
      })
      .sort((a, b) => Number(b.isTyping) - Number(a.isTyping)),
  )
}

import { computed } from 'vue'
import type { Vocabulary } from '#shared/search/choices'
import { useDesk } from '../../companies/desk'

export function useVocabulary() {
  const desk = useDesk()
  return computed((): Vocabulary => ({
    memberId: desk.account.user.id,
    members: desk.members,
    tags: desk.tags,
  }))
}

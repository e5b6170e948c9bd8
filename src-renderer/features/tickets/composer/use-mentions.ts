import { createSharedComposable } from '@vueuse/core'
import { computed } from 'vue'
import { createNoteMarkdown, mentionableIn } from '#shared/tickets/mentions'
import { useText } from '../../../i18n/text'
import { matchesQuery, type SuggestionSource } from '../../../ui/text/suggestions'
import { useDesk } from '../../companies/desk'

/** Shared, so that a long conversation builds one parser for all its notes. */
export const useMentions = createSharedComposable(() => {
  const t = useText()
  const desk = useDesk()
  const people = computed(() => {
    const { company, members, roles } = desk
    return company ? mentionableIn({ company, members, roles }) : []
  })
  const colleagues = computed(() => people.value.filter(({ id }) => id !== desk.account.user.id))

  const source: SuggestionSource = {
    sign: '@',
    title: t('composer.mentions.title'),
    emptyHint: t('composer.mentions.nobody'),
    find: (query) =>
      colleagues.value
        .filter(({ name, email }) => matchesQuery(`${name} ${email.replace(/@.*/, '')}`, query))
        .map(({ id, name, email, handle }) => ({
          key: id,
          label: name,
          detail: email,
          avatar: true,
          text: `@${handle} `,
        })),
  }

  return { people, source, dialect: computed(() => createNoteMarkdown(people.value)) }
})

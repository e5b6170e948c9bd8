import { ref } from 'vue'
import { languageOf } from '#shared/i18n/locales'
import { textsFor, type ReplyText, type SavedReply } from '#shared/saved-replies/saved-reply'
import { fillIn } from '#shared/saved-replies/variables'
import type { TicketDetail } from '#shared/tickets/bridge'
import { previewOf } from '#shared/tickets/message'
import { NO_ACTIONS } from '#shared/tickets/reply-actions'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import type { Suggestion, SuggestionSource } from '../../../ui/text/suggestions'
import { useDesk } from '../../companies/desk'
import { findReplies } from '../../saved-replies/find-replies'
import { useActionWords } from '../../saved-replies/use-action-words'
import type { DraftActions } from './use-draft-actions'

/** Saved replies as this ticket's contact would get them. A note has no actions to add to. */
export function useSavedReplies(detail: () => TicketDetail, draftActions?: DraftActions) {
  const t = useText()
  const desk = useDesk()
  const formats = useFormats()
  const describe = useActionWords()
  const { data: replies } = useQuery('savedReplies.list', null)
  /** Says that the text which was inserted last is not in the contact's language. */
  const fallbackNotice = ref<string>()
  const contactLocale = () => detail().contact?.locale ?? null

  function languageNote({ locale }: ReplyText, { texts }: SavedReply) {
    const wanted = contactLocale()
    const used = formats.value.language(locale)
    if (wanted === null || languageOf(wanted) === languageOf(locale)) {
      return { chips: texts.length > 1 ? [{ text: used }] : [] }
    }
    const params = { used, wanted: formats.value.language(languageOf(wanted)) }
    const chip = { text: t('composer.replies.otherLanguage', params), tone: 'warning' } as const
    return { chips: [chip], notice: t('composer.replies.fallback', params) }
  }

  function suggest(reply: SavedReply, own: ReplyText): Suggestion {
    const { ticket } = detail()
    const names = { agentName: desk.account.user.name, companyName: desk.company?.name ?? '' }
    const text = fillIn(own.body, { ...names, contactName: ticket.contactName, ticket })
    const actions = draftActions?.allowed(reply.actions) ?? NO_ACTIONS
    const { chips, notice } = languageNote(own, reply)
    return {
      key: `${reply.id}:${own.locale}`,
      label: reply.name,
      detail: previewOf({ author: 'agent', body: text, attachments: [] }).replace(
        /\\(\p{P}|\p{S})/gu,
        '$1',
      ),
      chips: [...describe(actions), ...chips],
      text,
      onPicked() {
        draftActions?.add(actions)
        fallbackNotice.value = notice
      },
    }
  }

  const source: SuggestionSource = {
    sign: '/',
    title: t('composer.replies.title'),
    emptyHint: t('composer.replies.noneToInsert'),
    find(query) {
      const found = findReplies(replies.value ?? [], query)
      // Once a single reply is left, there is room for its other languages.
      const languages = found.length === 1 ? undefined : 1
      return found.flatMap((reply) =>
        textsFor(reply, contactLocale(), desk.defaultLocale)
          .slice(0, languages)
          .map((text) => suggest(reply, text)),
      )
    },
  }

  return { source, fallbackNotice }
}

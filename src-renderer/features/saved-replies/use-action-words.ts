import { SENDER, type SavedReply } from '#shared/saved-replies/saved-reply'
import { useText } from '../../i18n/text'
import { useDesk } from '../companies/desk'

type Actions = SavedReply['actions']

/** Each action in words, with what remains without it. A label or member that has gone is none. */
export function useActionWords() {
  const t = useText()
  const desk = useDesk()

  function assignment({ assigneeId }: Actions): string | undefined {
    if (assigneeId === SENDER) return t('composer.actions.assignToSender')
    if (assigneeId === desk.me?.id) return t('composer.actions.assignToMe')
    const member = desk.member(assigneeId)
    return member && t('composer.actions.assign', { name: member.name })
  }

  return (actions: Actions): { text: string; without: Actions }[] => {
    const labels = actions.labelIds.flatMap((id) => desk.tag(id) ?? [])
    const assigning = assignment(actions)
    return [
      ...labels.map(({ id, name }) => ({
        text: t('composer.actions.label', { name }),
        without: { ...actions, labelIds: actions.labelIds.filter((other) => other !== id) },
      })),
      ...(assigning ? [{ text: assigning, without: { ...actions, assigneeId: null } }] : []),
      ...(actions.resolve
        ? [{ text: t('tickets.resolve'), without: { ...actions, resolve: false } }]
        : []),
    ]
  }
}

import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { usePicker } from '../../../ui/picker'
import { useShortcut } from '../../../ui/shortcuts'
import { useDesk } from '../../companies/desk'
import { useChanges, type Change } from './use-changes'
import { useChoices } from './use-choices'

interface Target {
  readonly apply: (change: Change) => unknown
  /** Given for the open ticket. */
  readonly ticket?: () => Ticket
  /** Given for a selection: its name, for as long as it takes the keys. */
  readonly leadsAs?: () => string | undefined
}

/** The keys, pickers and palette entries that edit the open ticket or the selection. */
export function useTriageKeys({ apply, ticket, leadsAs }: Target) {
  const t = useText()
  const desk = useDesk()
  const picker = usePicker()
  const changes = useChanges()
  const choices = useChoices(ticket)
  const when = () => desk.can('tickets.edit') && (!leadsAs || leadsAs() !== undefined)

  const pick = (field: 'assign' | 'label' | 'priority') =>
    picker.open({
      title: [t(`app.shortcut.${field}`), leadsAs?.()].filter(Boolean).join(' · '),
      choices: () =>
        choices[field]().map((choice) => ({ ...choice, run: () => apply(choice.change) })),
    })

  useShortcut('label', () => pick('label'), { when, leadsAs })
  useShortcut('priority', () => pick('priority'), { when, leadsAs })
  // An operator who visits is no member, and can have no ticket.
  useShortcut('assignToMe', () => apply(changes.assignee(desk.me)), {
    when: () => when() && desk.me !== undefined,
    leadsAs,
  })
  offerActions(() =>
    (when() ? choices.all() : []).map(({ sentence, icon, change }) => ({
      label: sentence,
      hint: leadsAs?.(),
      icon,
      searchOnly: true,
      leads: leadsAs !== undefined,
      run: () => apply(change),
    })),
  )

  return { pick }
}

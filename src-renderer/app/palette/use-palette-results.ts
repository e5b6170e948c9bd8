import { Building2, House, MessageSquare, User } from '@lucide/vue'
import { computed, type Ref } from 'vue'
import { useRouter } from 'vue-router'
import { addressOf } from '#shared/contacts/contact'
import { useQuery } from '../../bridge/use-query'
import { useDesk } from '../../features/companies/desk'
import { useSwitching } from '../../features/companies/use-switching'
import { nameOf } from '../../features/contacts/name-of'
import { useSavedViews } from '../../features/tickets/saved-views/use-saved-views'
import { useText } from '../../i18n/text'
import { useActions, type Action } from '../../ui/actions'
import type { Picker } from '../../ui/picker'
import { useNavigation } from '../navigation/use-navigation'
import { matchActions, withSelectionFirst } from './match-actions'

const FOUND_LIMIT = 5

function usePlaces() {
  const t = useText()
  const desk = useDesk()
  const router = useRouter()
  const navigation = useNavigation()
  const { choices, switchTo } = useSwitching()
  const { links } = useSavedViews()

  const pages = (): Action[] =>
    navigation.open.flatMap((module) =>
      module.pages.map(({ title, path }) => ({
        label: t(title),
        hint: title === module.title ? undefined : t(module.title),
        icon: module.icon,
        run: () => router.push(path),
      })),
    )
  // These two are reached through the counters, and have no link in the sidebar.
  const totals = (): Action[] =>
    (navigation.leadsTo('/tickets/all') ? (['open', 'all'] as const) : []).map((view) => ({
      label: t(`tickets.views.${view}`),
      hint: t('palette.tickets'),
      icon: MessageSquare,
      run: () => router.push({ name: 'tickets', params: { view } }),
    }))
  const views = (): Action[] =>
    links.value.map(({ to, ...link }) => ({ ...link, run: () => router.push(to) }))
  const companies = (): Action[] =>
    choices.value
      .filter(({ id }) => id !== desk.account.company.id)
      .map((company) => ({
        label: company.name,
        hint: t('palette.switchCompany'),
        icon: Building2,
        run: () => switchTo(company),
      }))
  const home = () => ({ label: t('palette.home'), icon: House, run: () => router.push('/') })
  return computed(() => [home(), ...pages(), ...totals(), ...views(), ...companies()])
}

function useFound(text: Ref<string>) {
  const t = useText()
  const router = useRouter()
  const navigation = useNavigation()
  const tickets = useQuery('tickets.page', () => ({
    filter: { view: 'all', sort: 'queue', search: text.value },
    offset: 0,
    limit: FOUND_LIMIT,
  }))
  const contacts = useQuery('contacts.page', () => ({ search: text.value, page: 1 }))
  const isSearched = (path: string) => text.value.trim() !== '' && navigation.leadsTo(path)

  return {
    untilFresh: () => Promise.all([tickets.untilFresh(), contacts.untilFresh()]),
    tickets: computed((): Action[] =>
      (isSearched('/tickets/all') ? (tickets.data.value?.tickets ?? []) : []).map((ticket) => ({
        label: ticket.title,
        hint: ticket.number === null ? undefined : `#${ticket.number}`,
        icon: MessageSquare,
        run: () => router.push({ name: 'tickets', params: { view: 'all', id: ticket.id } }),
      })),
    ),
    contacts: computed((): Action[] =>
      (isSearched('/contacts') ? (contacts.data.value?.contacts ?? []) : [])
        .slice(0, FOUND_LIMIT)
        .map((contact) => ({
          label: nameOf(t, contact),
          hint: (contact.name && addressOf(contact)) ?? undefined,
          icon: User,
          run: () => router.push({ name: 'contacts', params: { id: contact.id } }),
        })),
    ),
  }
}

/** Actions and pages come first, since they are there at once and the search is not. */
export function usePaletteResults(text: Ref<string>) {
  const t = useText()
  const actions = useActions()
  const places = usePlaces()
  const found = useFound(text)
  const offered = computed(() => matchActions(withSelectionFirst(actions.all), text.value))
  const sections = computed(() =>
    (
      [
        { name: 'actions', actions: offered.value.filter(({ searchOnly }) => !searchOnly) },
        { name: 'pages', actions: matchActions(places.value, text.value) },
        // After the pages, so that "Billing" goes there and does not add that category.
        { name: 'changes', actions: offered.value.filter((one) => one.searchOnly && text.value) },
        { name: 'tickets', actions: found.tickets.value },
        { name: 'contacts', actions: found.contacts.value },
      ] as const
    )
      .filter((section) => section.actions.length > 0)
      .map(({ name, actions }) => ({ title: t(`palette.${name}`), actions })),
  )
  return { sections, untilFresh: found.untilFresh }
}

export function usePickerResults(text: Ref<string>, { title, choices }: Picker) {
  return {
    sections: computed(() => [{ title, actions: matchActions(choices(), text.value) }]),
    untilFresh: () => Promise.resolve(),
  }
}

import { computed, inject, provide, reactive, type InjectionKey } from 'vue'
import type { Account } from '#shared/accounts/bridge'
import type { Permission } from '#shared/companies/permissions'
import { PLATFORM } from '#shared/companies/platform'
import type { TagKind } from '#shared/tags/tag'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'

/** What the account says about the company in use. An operator who visits has no membership. */
function standingIn(account: () => Account) {
  const membership = computed(() => {
    const { companies, company } = account()
    return companies.find(({ id }) => id === company.id)
  })
  const block = computed(() => {
    const { state } = account().user
    return state === 'active' ? (membership.value?.block ?? null) : (`user-${state}` as const)
  })
  return { membership, block, isPlatform: computed(() => account().company.id === PLATFORM.id) }
}

function createDesk(account: () => Account) {
  const t = useText()
  const { data: directory, problems } = useQuery('company.directory', null)
  const { data: sync } = useQuery('sync.status', null)
  const { membership, block, isPlatform } = standingIn(account)
  const company = computed(() => directory.value?.company ?? null)
  const members = computed(() => directory.value?.members ?? [])
  const tags = computed(() => directory.value?.tags ?? [])
  const permissions = computed(() => (block.value ? [] : directory.value?.permissions))
  const isOperator = () => account().user.isOperator
  return reactive({
    account: computed(account),
    membership,
    block,
    isPlatform,
    sync,
    /** False only when the server is known to be out of reach. */
    isOnline: computed(() => !['offline', 'paused'].includes(sync.value?.connection ?? '')),
    knowsPermissions: computed(() => Boolean(permissions.value)),
    problems,
    company,
    companyName: computed(() =>
      isPlatform.value && isOperator()
        ? t('app.operatorsDesk')
        : (company.value ?? account().company).name,
    ),
    logo: computed(() => directory.value?.logo ?? null),
    /** An operator counts as one. */
    isOwner: computed(() => isOperator() || company.value?.ownerId === account().user.id),
    timeZone: computed(() => company.value?.timeZone ?? 'UTC'),
    defaultLocale: computed(() => company.value?.defaultLocale ?? 'en'),
    me: computed(() => members.value.find(({ id }) => id === account().user.id)),
    members,
    roles: computed(() => directory.value?.roles ?? []),
    tags,
    segments: computed(() => directory.value?.segments ?? []),
    member: (id?: unknown) => members.value.find((member) => member.id === id),
    /** For history, which also names those who have left. */
    everMember: (id?: unknown) =>
      [...members.value, ...(directory.value?.formerMembers ?? [])].find((one) => one.id === id),
    tag: (id?: unknown) => tags.value.find((tag) => tag.id === id),
    tagsOfKind: (kind: TagKind) => tags.value.filter((tag) => tag.kind === kind),
    can: (permission: Permission) => permissions.value?.includes(permission) ?? false,
  })
}

/** What every screen of a signed-in console knows: the user, the team, the tags, the sync. */
export type Desk = ReturnType<typeof createDesk>

const deskKey: InjectionKey<Desk> = Symbol('desk')

export function provideDesk(account: () => Account): Desk {
  const desk = createDesk(account)
  provide(deskKey, desk)
  return desk
}

export function useDesk(): Desk {
  const desk = inject(deskKey)
  if (!desk) throw new Error('Nobody is signed in')
  return desk
}

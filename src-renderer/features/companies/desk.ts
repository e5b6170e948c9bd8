import { computed, inject, provide, reactive, type InjectionKey } from 'vue'
import type { Account } from '#shared/accounts/bridge'
import type { Permission } from '#shared/companies/permissions'
import type { TagKind } from '#shared/tags/tag'
import { useQuery } from '../../bridge/use-query'

function createDesk(account: () => Account) {
  const { data: directory, problems } = useQuery('company.directory', null)
  const members = computed(() => directory.value?.members ?? [])
  const tags = computed(() => directory.value?.tags ?? [])
  return reactive({
    account: computed(account),
    sync: useQuery('sync.status', null).data,
    isReady: computed(() => directory.value !== undefined),
    problems,
    timeZone: computed(() => directory.value?.company?.timeZone ?? 'UTC'),
    defaultLocale: computed(() => directory.value?.company?.defaultLocale ?? 'en'),
    members,
    tags,
    segments: computed(() => directory.value?.segments ?? []),
    member: (id?: unknown) => members.value.find((member) => member.id === id),
    tag: (id?: unknown) => tags.value.find((tag) => tag.id === id),
    tagsOfKind: (kind: TagKind) => tags.value.filter((tag) => tag.kind === kind),
    can: (permission: Permission) => directory.value?.permissions.includes(permission) ?? false,
  })
}

/** What every screen of a signed-in console knows: the user, the team, the tags, the sync. */
type Desk = ReturnType<typeof createDesk>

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

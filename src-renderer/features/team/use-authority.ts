import { computed } from 'vue'
import type { Member } from '#shared/companies/company'
import { grantablePermissions } from '#shared/companies/permissions'
import type { Role } from '#shared/companies/role'
import { lackingOf, outranks } from '#shared/team/authority'
import { useDesk } from '../companies/desk'

/** The server's rules about who may change whom, so that a control is off before it is refused. */
export function useAuthority() {
  const desk = useDesk()
  const held = computed(() => grantablePermissions.filter(desk.can))
  const team = computed(() => ({
    company: { ownerId: desk.company?.ownerId ?? null },
    roles: desk.roles,
  }))
  return {
    team,
    owns: ({ id }: Member) => !desk.isPlatform && id === desk.company?.ownerId,
    holdsAllOf: (role: Role) => lackingOf(held.value, role.permissions).length === 0,
    isOutrankedBy: (member: Member) => outranks(member, held.value, team.value),
  }
}

import { computed, shallowRef } from 'vue'
import type { Member } from '#shared/companies/company'
import { decide } from '#shared/companies/decide'
import type { GrantablePermission } from '#shared/companies/permissions'
import { exceptionOf, withException, type Exception } from '#shared/team/exception'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { useAuthority } from './use-authority'

/** One member's roles and exceptions. A change shows at once, and is taken back if it is refused. */
export function useMemberRights(saved: () => Member) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const { team } = useAuthority()
  const expected = shallowRef<Member>()
  const member = computed(() => expected.value ?? saved())
  const { id } = saved()
  let sending: Promise<unknown> = Promise.resolve()

  /** Changes leave one after the other, so that the last one made is the one that holds. */
  async function change(next: Member, send: () => Promise<unknown>): Promise<void> {
    expected.value = next
    sending = sending.then(() => toasts.attempt(send()))
    await sending
    if (expected.value === next) expected.value = undefined
  }

  return {
    member,
    explain: (permission: GrantablePermission) => {
      const seat = { ...team.value, isOperator: false, member: member.value }
      const decision = decide(seat, permission)
      const roles = decision.by === 'role' ? decision.roles.map(({ name }) => name).join(', ') : ''
      return {
        isAllowed: decision.allowed,
        source: t(`permissions.source.${decision.by}`, { roles }),
        exception: exceptionOf(member.value, permission),
      }
    },
    setRole: (roleId: string, isGiven: boolean) => {
      const others = member.value.roleIds.filter((other) => other !== roleId)
      return change({ ...member.value, roleIds: isGiven ? [...others, roleId] : others }, () =>
        core.call(isGiven ? 'members.giveRole' : 'members.takeRole', { id, role_id: roleId }),
      )
    },
    setException: (permission: GrantablePermission, exception: Exception) =>
      change(withException(member.value, permission, exception), () =>
        core.call('members.setException', { id, permission, exception }),
      ),
  }
}

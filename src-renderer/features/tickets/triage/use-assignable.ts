import { computed } from 'vue'
import { decide } from '#shared/companies/decide'
import { useDesk } from '../../companies/desk'

/** Those who can see tickets. One that went to anyone else would lie where nobody looks. */
export function useAssignable(assigneeId: () => string | null | undefined) {
  const desk = useDesk()
  return computed(() => {
    const { company, roles, isPlatform: isOperator } = desk
    return desk.members.filter(
      (member) =>
        !company ||
        [desk.me?.id, assigneeId()].includes(member.id) ||
        decide({ isOperator, company, member, roles }, 'tickets.view').allowed,
    )
  })
}

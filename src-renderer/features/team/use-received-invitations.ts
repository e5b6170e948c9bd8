import { computed } from 'vue'
import { useServer } from '../../bridge/use-server'

/** The invitations that wait for this user. A new one comes with a notice, which reloads them. */
export function useReceivedInvitations() {
  const received = useServer('invitations.received', {}, ['inboxItem'])
  return { invitations: computed(() => received.data?.data ?? []), reload: received.reload }
}

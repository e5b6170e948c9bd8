import { shallowRef } from 'vue'
import type { ServerChoice } from '#shared/accounts/bridge'
import { serverAddress } from '#shared/accounts/server-address'
import { useCore } from '../../bridge/core'

/** Whether the server at a typed address takes registrations. Typing alone asks no server. */
export function useRegistrationOffer(typedUrl: () => string) {
  const core = useCore()
  const isOffered = shallowRef(false)

  async function ask(): Promise<void> {
    const typed = typedUrl()
    const url = serverAddress.safeParse(typed).data
    isOffered.value = false
    if (url === undefined) return
    const server: ServerChoice = { kind: 'remote', url }
    // If the server does not answer, signing in will say why.
    const options = await core.call('signIn.options', {}, server).catch(() => undefined)
    if (typed === typedUrl()) isOffered.value = options?.registration_open ?? false
  }

  void ask()
  return { isOffered, ask }
}

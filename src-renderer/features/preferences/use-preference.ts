import { computed } from 'vue'
import { defaultPreferences, type Preferences } from '#shared/preferences/bridge'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useToasts } from '../../ui/toasts'

/** One preference of this console, to read and to assign. */
export function usePreference<Name extends keyof Preferences>(name: Name) {
  const core = useCore()
  const toasts = useToasts()
  const { data } = useQuery('preferences.get', null)
  return computed<Preferences[Name]>({
    get: () => (data.value ?? defaultPreferences)[name],
    set: (value) => void toasts.attempt(core.command('preferences.set', { [name]: value })),
  })
}

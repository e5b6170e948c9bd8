import { isDeepStrictEqual } from 'node:util'
import { mostUrgent, type Deprecation } from '#shared/api/deprecation'

/** What the server has said, since the console started, of the routes that it has called. */
export function createDeprecations(onChange: () => void) {
  const byRoute = new Map<string, Deprecation>()
  const current = () => mostUrgent([...byRoute.values()]) ?? null

  return {
    current,
    hear: (route: string, deprecation: Deprecation | null): void => {
      const known = byRoute.get(route) ?? null
      if (isDeepStrictEqual(known, deprecation)) return
      // The operator has changed the terms, perhaps also for routes that are never called again.
      if (known) byRoute.clear()
      if (deprecation) byRoute.set(route, deprecation)
      onChange()
    },
  }
}

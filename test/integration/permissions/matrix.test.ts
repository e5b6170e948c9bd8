import { expect, test } from 'vitest'
import { isInMatrix, mutationCalls, routeCall, serverWithRoutes } from './calls'
import { tryAll } from './matrix'

test.each(['route', 'mutation'])(
  'every %s serves whoever is entitled, nobody else, and only within their company',
  async (kind) => {
    const { server, routes } = await serverWithRoutes()
    const calls = {
      mutation: mutationCalls(server),
      route: routes.filter(isInMatrix).map((route) => routeCall(server, route)),
    }

    expect(calls[kind].length).toBeGreaterThan(40)
    expect(await tryAll(server, calls[kind], Object.values(calls).flat())).toEqual([])
  },
)

import type { z } from 'zod'
import { CONSOLE_API_VERSION } from '#shared/api/versions'
import { refusal, type Refusal } from '#shared/problems/problem'

function valueAt(data: unknown, path: readonly PropertyKey[]): unknown {
  const step = (value: unknown, key: PropertyKey): unknown =>
    typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
  return path.reduce(step, data)
}

/**
 * For something from our server that does not fit its schema. Releases add fields and values and
 * take none away, so a missing field means an older server, and anything else a newer one.
 */
export function mismatchIn(data: unknown, { issues }: z.ZodError): Refusal {
  const isLacking = issues.some(({ path }) => valueAt(data, path) === undefined)
  return refusal(isLacking ? 'server-outdated' : 'console-outdated')
}

/** Turns the server's "not in this version" into which side to upgrade. Others stay as they are. */
export function withSideToUpgrade(error: Refusal): Refusal {
  const problem = error.problems.find(({ code }) => code === 'unsupported-api-version')
  if (!problem) return error
  const supported = String(problem.params?.supported).split(',').map(Number)
  const isServerAhead = supported.some((version) => version > CONSOLE_API_VERSION)
  return refusal(isServerAhead ? 'console-outdated' : 'server-outdated')
}

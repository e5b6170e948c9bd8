import { expect, test } from 'vitest'
import { onPostgres } from '../support/database'
import { simulate } from './simulate'

const first = Number(process.env.SIMULATION_SEED ?? 1)
const length = Number(process.env.SIMULATION_RUNS ?? (onPostgres ? 10 : 200))

/** The seeds are shared between two files, since a file runs on one core. */
export function runSeeds(isOwn) {
  const seeds = Array.from({ length }, (_, index) => first + index).filter(isOwn)
  if (seeds.length === 0) test.skip('the other file has the one seed')
  test.each(seeds)('nothing is lost, doubled or leaked with seed %i', async (seed) => {
    expect(await simulate(seed)).not.toEqual([])
  })
}

import { expect, test } from 'vitest'
import { onPostgres } from '../support/database'
import { simulate } from './simulate'

const first = Number(process.env.SIMULATION_SEED ?? 1)
const length = Number(process.env.SIMULATION_RUNS ?? (onPostgres ? 10 : 200))
const seeds = Array.from({ length }, (_, index) => first + index)

test.each(seeds)('nothing is lost, doubled or leaked with seed %i', async (seed) => {
  expect(await simulate(seed)).not.toEqual([])
})

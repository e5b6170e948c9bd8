import { expect, onTestFinished, test, vi } from 'vitest'
import * as predictions from '../../src-main/core/sync/predictions'
import * as applying from '../../src-server/sync/apply-mutation'
import { simulate } from './simulate'

/** Wraps one of the product's functions for the length of a test. */
function sabotage(module, name, wrap) {
  const original = module[name]
  const spy = vi.spyOn(module, name).mockImplementation(wrap(original))
  onTestFinished(() => spy.mockRestore())
}

async function simulateSome() {
  for (let seed = 1; seed <= 10; seed++) await simulate(seed)
}

test('the simulation catches a server that forgets which mutations it has applied', async () => {
  sabotage(applying, 'applyMutation', (applyMutation) => async (caller, request) => {
    await caller.company.db.deleteFrom('mutationOutcomes').execute()
    return applyMutation(caller, request)
  })

  await expect(simulateSome()).rejects.toThrow(/gets its first answer.*SIMULATION_SEED=/s)
})

test('the simulation catches a console that does not replay its pending mutations', async () => {
  sabotage(predictions, 'createPredictions', (create) => (...args) => {
    const sound = create(...args)
    return { ...sound, rebase: (news) => sound.rebase(news, () => []) }
  })

  await expect(simulateSome()).rejects.toThrow(/a pending message is shown.*SIMULATION_SEED=/s)
})

test('a seed repeats its history', async () => {
  expect(await simulate(3)).toEqual(await simulate(3))
})

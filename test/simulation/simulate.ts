import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { HOUR, MINUTE } from '#shared/time/clock'
import { problemsFrom } from '../support/console'
import { expectCountsToHold, expectLevel, expectNothingLost, expectPendingToShow } from './checks'
import { customerWork } from './customer-work'
import { mishaps } from './mishaps'
import { officeWork } from './office-work'
import { ticketWork } from './ticket-work'
import { createWorld } from './world'

const STEPS = Number(process.env.SIMULATION_STEPS ?? 30)
const moves = {
  ...ticketWork,
  ...officeWork,
  ...customerWork,
  ...mishaps,
  sync: ({ desk }) => desk.sync(),
  runJobs: ({ server }) => server.runJobs(),
  switchCompany: ({ desk, random }) => desk.switchTo(random.pick(desk.companies)),
}
const WEIGHTS = { sync: 6, syncBadly: 6, reply: 4, goOnline: 3, deliverLate: 2, vote: 2, read: 2 }
const ALWAYS = ['sync', 'syncBadly', 'reply', 'goOnline']

/** Each run leaves out half of the moves, so that the others meet more often than in a full mix. */
function chooseMoves(random) {
  return Object.keys(moves)
    .filter((name) => ALWAYS.includes(name) || random.chance(0.5))
    .flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))
}

async function play(world) {
  const { server, desks, random } = world

  async function step({ desk, move }) {
    server.clock.advance(MINUTE)
    const turn = { ...world, desk, company: await desk.company(), step }
    // A console may refuse, say for a lost permission. A bug is no refusal, and fails the run.
    const problems = await problemsFrom(Promise.resolve(moves[move](turn)))
    const result = problems.map(({ code }) => code).join() || 'done'
    world.history.push(`${desks.indexOf(desk)} ${turn.company.slug} ${move}: ${result}`)
    await expectPendingToShow(desk)
  }

  for (const move of ['ask', 'suggest', 'getNews']) await step({ desk: desks[0], move })
  for (const desk of desks) await step({ desk, move: 'sync' })
  const chosen = chooseMoves(random)
  // A restore is worth most when much has happened since its backup.
  if (chosen.includes('restore')) await server.backUp()
  for (let count = 0; count < STEPS; count++) {
    await step({ desk: random.pick(desks), move: random.pick(chosen) })
  }
}

async function inEveryWorkspace({ desks }, act) {
  for (const desk of desks) {
    for (const company of desk.companies) {
      await desk.switchTo(company)
      await act(desk, company)
    }
  }
}

async function heal(world) {
  const { server, desks } = world
  for (const { network } of desks) network.setDown(false)
  await inEveryWorkspace(world, async (desk) => {
    // A message waits a round for its file, and a refused upload is tried in several more.
    for (let round = 0; round < 30; round++) {
      await desk.sync()
      if ((await desk.status()).pending === 0) return
      // The next round would cut off an upload that is being tried again.
      await setTimeout(round * 20)
    }
    expect.fail('the outbox drains')
  })
  for (const { network } of desks) await network.deliverLate()
  // A job may schedule another.
  for (let round = 0; round < 3; round++) {
    server.clock.advance(HOUR)
    await server.runJobs()
  }
  await inEveryWorkspace(world, (desk) => desk.sync())
}

async function check(world) {
  expect(world.server.failures, 'the server never fails').toEqual([])
  expect(world.ledger.contradictions, 'a repeated mutation gets its first answer').toEqual([])
  await inEveryWorkspace(world, (desk, company) => expectLevel(world, desk, company))
  for (const company of world.companies) {
    await expectNothingLost(world, company)
    await expectCountsToHold(company)
  }
}

/** Plays one history, heals the network, and checks the outcome. Gives the steps. */
export async function simulate(seed) {
  const world = { ...(await createWorld(seed)), history: [] }
  try {
    await play(world)
    await heal(world)
    await check(world)
    return world.history
  } catch (error) {
    const repeat = `SIMULATION_SEED=${seed} SIMULATION_STEPS=${STEPS} SIMULATION_RUNS=1 npm run simulate`
    error.message += `\n\n${world.history.join('\n')}\n\nTo repeat it: ${repeat}`
    throw error
  }
}

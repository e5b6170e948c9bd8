import { setTimeout } from 'node:timers/promises'
import { screenOf } from '../e2e/support/screen'
import { rank } from './timing'

/** Each resolves a ticket, and the usual company has fewer than a hundred open ones. */
const ROUNDS = 30
/** As quick as an agent who only skims. */
const BETWEEN_KEYS = 150

/** Runs in the page. It settles when the frame that shows the effect of the next key is drawn. */
function watchForEffect(effect) {
  const conversation = () => document.querySelector('[aria-label="Conversation"]')
  const read = {
    otherTicket: () => /#\d+/.exec(conversation()?.textContent ?? '')?.[0],
    timeline: () => conversation()?.querySelector('[role="log"]')?.textContent,
  }[effect]
  const before = read()
  let pressedAt
  addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), {
    capture: true,
    once: true,
  })
  globalThis.painted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!pressedAt || [before, undefined].includes(read())) return
      observer.disconnect()
      const afterPaint = () => resolve(performance.now() - pressedAt)
      requestAnimationFrame(() => scheduler.postTask(afterPaint, { priority: 'user-blocking' }))
    })
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
  })
}

async function timePress(page, key, effect) {
  await setTimeout(BETWEEN_KEYS)
  await page.evaluate(watchForEffect, effect)
  await page.keyboard.press(key)
  const giveUp = setTimeout(10_000, undefined, { ref: false })
  const time = await Promise.race([page.evaluate(() => globalThis.painted), giveUp])
  if (time === undefined) throw new Error(`${key} had no effect`)
  return time
}

/** Gives the ticket's number. */
async function triageOne(page, times) {
  times.next.push(await timePress(page, 'j', 'otherTicket'))
  const heading = await page.getByRole('region', { name: 'Conversation' }).textContent()
  await page.keyboard.press('l')
  await page.keyboard.type('quick')
  times.label.push(await timePress(page, 'Enter', 'timeline'))
  await page.keyboard.press('Escape')
  times.resolve.push(await timePress(page, 'e', 'otherTicket'))
  times.next.push(await timePress(page, 'k', 'otherTicket'))
  return /#(\d+)/.exec(heading)[1]
}

async function openByNumber(page, number, times) {
  await screenOf(page).searchBox.fill(`#${number}`)
  times.open.push(await timePress(page, 'Enter', 'otherTicket'))
}

/** The slowest of the four kinds of key press, each at its 95th percentile. */
export async function timeKeyPresses(page) {
  const times = { next: [], open: [], label: [], resolve: [] }
  const { rows, title } = screenOf(page)
  await rows.first().waitFor()
  await page.evaluate(() => (location.hash = '/tickets/open'))
  await page.getByRole('heading', { name: 'Open tickets' }).waitFor()
  await rows.first().click()
  await title.waitFor()
  const numbers = []
  for (let round = 0; round < ROUNDS; round++) numbers.push(await triageOne(page, times))
  for (const number of numbers) await openByNumber(page, number, times)
  for (const [kind, all] of Object.entries(times)) {
    const [median, slow] = [0.5, 0.95].map((share) => Math.round(rank(share, all)))
    console.error(`  ${kind}: median ${median} ms, 95th percentile ${slow} ms`)
  }
  return Math.max(...Object.values(times).map((all) => rank(0.95, all)))
}

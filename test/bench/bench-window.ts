import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { OWNER } from '../../src-server/demo/team'
import { PASSWORD } from '../e2e/support/processes'
import { screenOf } from '../e2e/support/screen'
import { withConsole } from './bench-console'
import { timeKeyPresses } from './key-presses'
import { rank } from './timing'
import { megabytesOf, processorTimeOf, withWindow } from './window'

const STARTS = 5
const SETTLING_SECONDS = 60
const IDLE_SECONDS = 30

/** Runs in the page. The browser itself notes when an element with `elementtiming` is painted. */
const firstPaintOfATicket = () =>
  new Promise((resolve) => {
    const report = (list) => resolve(performance.timeOrigin + list.getEntries()[0].startTime)
    new PerformanceObserver(report).observe({ type: 'element', buffered: true })
  })

async function timeStart(app) {
  const times = []
  for (let run = 0; run < STARTS; run++) {
    const time = async ({ page, launchedAt }) =>
      (await page.evaluate(firstPaintOfATicket)) - launchedAt
    times.push(await withWindow(app, time))
  }
  return rank(0.5, times)
}

async function starting({ folder, consoleData }) {
  const set = (preferences) =>
    withConsole(consoleData, (desk) => desk.command('preferences.set', preferences))
  await set({ workOffline: true, route: '/tickets' })
  const value = await timeStart({ data: consoleData })
  await set({ workOffline: false })
  const entry = join(import.meta.dirname, 'bare-electron.cjs')
  return { name: 'start', value, baseline: await timeStart({ data: join(folder, 'bare'), entry }) }
}

async function working({ page, pid }) {
  await screenOf(page).upToDate()
  const interaction = await timeKeyPresses(page)
  const memory = megabytesOf(pid)
  await page.getByRole('heading').first().click()
  // For a while yet, the garbage of that work is being collected.
  await setTimeout(SETTLING_SECONDS * 1000)
  const before = processorTimeOf(pid)
  await setTimeout(IDLE_SECONDS * 1000)
  return [
    { name: 'interaction', value: interaction },
    { name: 'memory', value: memory, unit: 'MB' },
    { name: 'idle', value: (processorTimeOf(pid) - before) / IDLE_SECONDS, unit: '% of a core' },
  ]
}

async function workingDuringFirstSync({ page, pid }, url) {
  await screenOf(page).connect(url, PASSWORD, OWNER.email)
  return [
    { name: 'interaction-syncing', value: await timeKeyPresses(page) },
    { name: 'memory-syncing', value: megabytesOf(pid), unit: 'MB' },
  ]
}

export async function usingTheWindow(scene) {
  if (process.platform !== 'linux' || !process.env.DISPLAY) {
    console.error('Skipped: this part needs Linux and a display, such as that of xvfb-run')
    return []
  }
  const fresh = { data: join(scene.folder, 'newcomer') }
  return [
    await starting(scene),
    ...(await withWindow({ data: scene.consoleData }, working)),
    ...(await withWindow(fresh, (app) => workingDuringFirstSync(app, scene.url))),
  ]
}

import { monitorEventLoopDelay } from 'node:perf_hooks'
import { changeAll, selectAll, undo } from '../support/triage'
import { withConsole } from './bench-console'
import { timed } from './timing'

const TICKETS = 1000

/** The core runs on this thread, so a query waits for as long as the event loop does. */
async function untilSent(desk, name, work) {
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  const sent = await timed(async () => {
    await work()
    await desk.until(async () => (await desk.query('sync.status')).pending === 0)
  })
  delays.disable()
  return [
    { name: `${name}-sent`, value: sent },
    { name: `${name}-stall`, value: delays.max / 1e6 },
  ]
}

async function changeAndUndo(desk) {
  const selected = (await selectAll(desk, { priority: 'standard' })).slice(0, TICKETS)
  // Like the bridge, it lets other work run between two calls.
  const command = (...call) => new Promise(setImmediate).then(() => desk.command(...call))
  let ids
  const change = async () =>
    (ids = await changeAll({ command }, selected, 'ticket.setPriority', { priority: 'high' }))
  return [
    ...(await untilSent(desk, 'bulk', change)),
    ...(await untilSent(desk, 'bulk-undo', () => undo({ command }, ...ids))),
  ]
}

export const changingMany = ({ consoleData }) => withConsole(consoleData, changeAndUndo)

import { BULK_SLICE } from '#shared/outbox/bridge'

/** Takes changes back as the toast does, and gives how many were. */
export async function undo(desk, ...ids) {
  let undone = 0
  for (let remaining = ids; remaining.length > 0;) {
    const step = await desk.command('outbox.revert', { ids: remaining })
    undone += step.undone
    remaining = step.remaining
  }
  return undone
}

export async function selectAll(desk, filter = {}) {
  const ids = await desk.query('selection.ids', { filter: { view: 'all', ...filter } })
  const seenVersion = await desk.query('selection.version')
  return ids.map((id) => ({ id, seenVersion }))
}

/** Changes a selection as its bar does, and gives the ids of the mutations. */
export async function changeAll(desk, selected, name, args = {}) {
  const ids = []
  for (let offset = 0; offset < selected.length; offset += BULK_SLICE) {
    const tickets = selected.slice(offset, offset + BULK_SLICE)
    ids.push(...(await desk.command('outbox.addForTickets', { name, args, tickets })).ids)
  }
  return ids
}

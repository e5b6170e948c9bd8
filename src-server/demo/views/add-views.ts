import { EVERYONE } from '#shared/sync/owner'
import { ticketFilterSchema } from '#shared/tickets/views'
import { stableId } from '../random'
import type { DemoPart } from '../scene'

export const addViews: DemoPart = async ({ feed }, { team }) => {
  const views = [
    { ownerId: EVERYONE, name: 'Urgent', filter: { view: 'open', priority: 'high' } },
    {
      ownerId: EVERYONE,
      name: 'Open bugs',
      filter: { view: 'all', search: 'status:open category:bug -is:snoozed', sort: 'votes' },
    },
    {
      ownerId: team.owner.id,
      name: 'To chase',
      filter: { view: 'waiting', assignee: team.owner.id, sort: 'waiting' },
    },
  ]
  await feed.put(
    'savedView',
    views.map((view) => ({
      ...view,
      id: stableId(`view ${view.name}`),
      filter: ticketFilterSchema.parse(view.filter),
    })),
  )
}

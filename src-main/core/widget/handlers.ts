import {
  hostingSchema,
  type Site,
  type widgetCommands,
  type widgetQueries,
} from '#shared/widget/bridge'
import type { Session } from '../accounts/session'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { storedValue } from '../storage/values'
import type { Workspace } from '../workspace'

const lastHosting = ({ cache }: Workspace) => storedValue(cache.db, 'hosting', hostingSchema)

async function siteOf(session: Session): Promise<Site> {
  const workspace = session.workspace()
  const { server, company } = workspace.account
  const hosting = lastHosting(workspace).get()
  const root = hosting?.public_url ?? (await session.urlOf(server))
  return { url: `${root}/c/${encodeURIComponent(company.slug)}`, hosting }
}

export const widgetQueryHandlers: QueryHandlers<typeof widgetQueries> = {
  'widget.keys': {
    reads: ['publicKey'],
    run: ({ session }) =>
      session.workspace().cache.rows.select('publicKey', `order by data ->> 'createdAt', id`),
  },
}

export const widgetCommandHandlers: CommandHandlers<typeof widgetCommands> = {
  'widget.site': ({ session }) => siteOf(session),

  async 'widget.checkSite'({ session }) {
    const workspace = session.workspace()
    const hosting = await workspace.askServer(hostingSchema, 'widget')
    // The user may have signed out while the server was answering.
    if (workspace.cache.db.open) lastHosting(workspace).set(hosting)
    return siteOf(session)
  },

  'widget.addKey': ({ session }, { pem }) =>
    session.workspace().tellServer('POST', 'public-keys', { pem }),
  'widget.removeKey': ({ session }, { id }) =>
    session.workspace().tellServer('DELETE', `public-keys/${id}`),
}

import type { Feature } from '../feature'
import { followContacts } from './mail-history'
import { diagnosticsRoutes } from './routes'

export const diagnostics: Feature = { routes: diagnosticsRoutes, subscribers: [followContacts] }

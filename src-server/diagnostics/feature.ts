import type { Feature } from '../feature'
import { followContacts } from './mail-history'

export const diagnostics: Feature = { subscribers: [followContacts] }

import { z } from 'zod'
import { takes } from '../bridge/call'
import type { SavedView } from './saved-view'

export const savedViewQueries = {
  /** The shared ones first, and each kind by name. */
  'views.list': takes(z.null()).gives<readonly SavedView[]>(),
  /** By id. A view that searches for text has none, since it would cost a search each time. */
  'views.counts': takes(z.null()).gives<Readonly<Record<string, number>>>(),
}

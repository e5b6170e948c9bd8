import { z } from 'zod'
import { takes } from '../bridge/call'
import type { SavedReply } from './saved-reply'

export const savedReplyQueries = {
  /** All of them, by name. */
  'savedReplies.list': takes(z.null()).gives<readonly SavedReply[]>(),
}

import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Contact } from './contact'

export const contactQueries = {
  /** The first few contacts whose address begins with the text. */
  'contacts.suggest': takes(z.object({ text: z.string() })).gives<Contact[]>(),
}

import { z } from 'zod'
import { takes } from '../bridge/call'
import type { PublicKey } from './public-key'

/** What the server's own settings mean for one company. */
export const hostingSchema = z.object({
  public_url: z.url({ protocol: /^https?$/ }).nullable(),
  /** They hold while the company lists none. */
  allowed_origins: z.array(z.string()),
  /** How many keys are trusted beside the company's own. */
  extra_public_keys: z.int(),
  changelog_always_public: z.boolean(),
})

export type Hosting = z.infer<typeof hostingSchema>

export interface Site {
  /** The address under which the company's script and public pages are. */
  readonly url: string
  /** Null until the server has answered once. */
  readonly hosting: Hosting | null
}

export const widgetQueries = {
  /** The oldest first. */
  'widget.keys': takes(z.null()).gives<readonly PublicKey[]>(),
}

export const widgetCommands = {
  /** By the server's last answer. It is no query, since a built-in server may have to start. */
  'widget.site': takes(z.null()).gives<Site>(),
  'widget.checkSite': takes(z.null()).gives<Site>(),
  'widget.addKey': takes(
    // A private key that was pasted by mistake must not leave the computer.
    z.object({
      pem: z.string().refine((pem) => !pem.includes('PRIVATE KEY'), 'invalid-public-key'),
    }),
  ).gives(),
  'widget.removeKey': takes(z.object({ id: z.string().regex(/^\w+$/) })).gives(),
}

import { z } from 'zod'
import { id } from '../text/fields'

const placeSchema = z.object({ companyId: id, ticketId: id })
/** Some systems add a slash at the end. */
const LINK = /^deskhand:\/\/ticket\/(?<companyId>[^/]+)\/(?<ticketId>[^/]+)\/?$/i

export type TicketPlace = z.infer<typeof placeSchema>

/** It holds only ids, so it tells nothing to someone who may not see the ticket. */
export function ticketLink({ companyId, ticketId }: TicketPlace): string {
  return `deskhand://ticket/${companyId}/${ticketId}`
}

/** Any program or web page can send a link, so all but the exact form gives null. */
export function readTicketLink(link: string): TicketPlace | null {
  return placeSchema.safeParse(LINK.exec(link)?.groups).data ?? null
}

/** Windows and Linux pass a link as one of the program's arguments. */
export function linkAmong(args: readonly string[]): string | undefined {
  return args.findLast((arg) => /^deskhand:/i.test(arg))
}

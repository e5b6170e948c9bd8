import type { ImportKind } from '#shared/transfer/vocabulary'
import { contactImporter } from '../contacts/import/importer'
import { ticketImporter } from '../tickets/import/importer'
import type { Importer } from './importer'

export const importers: Record<ImportKind, Importer> = {
  tickets: ticketImporter,
  contacts: contactImporter,
}

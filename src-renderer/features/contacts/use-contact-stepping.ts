import { CONTACTS_PER_PAGE } from '#shared/contacts/bridge'
import { useCore } from '../../bridge/core'
import { useContactRoute } from './use-contact-route'

/** Moves through the list, and over the ends of its pages. */
export function useContactStepping() {
  const core = useCore()
  const { filter, selectedId, replace } = useContactRoute()
  const pageAt = (page: number) => core.query('contacts.page', { ...filter.value, page })

  async function open(position: number): Promise<void> {
    const page = Math.floor(position / CONTACTS_PER_PAGE) + 1
    const contact = (await pageAt(page)).contacts[position % CONTACTS_PER_PAGE]
    if (contact) await replace({ id: contact.id, page })
  }

  /** Without an open contact on the page, either direction begins at its top. */
  async function step(by: 1 | -1): Promise<void> {
    const { page, total, contacts } = await pageAt(filter.value.page)
    const index = contacts.findIndex(({ id }) => id === selectedId.value)
    const position = (page - 1) * CONTACTS_PER_PAGE + (index < 0 ? 0 : index + by)
    if (position >= 0 && position < total) await open(position)
  }

  return { openFirst: () => open(0), step }
}

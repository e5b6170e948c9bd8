import { z } from 'zod'
import type { Contact } from '#shared/contacts/contact'
import { validate } from '#shared/problems/validate'
import type { Voter } from '#shared/roadmap/bridge'
import { newRowId } from '#shared/sync/ids'
import { emailAddress } from '#shared/text/fields'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { nameOf } from '../contacts/name-of'

const typedAddress = z.object({ email: emailAddress })

/** Records and removes votes on behalf of contacts. */
export function useVoting(ticketId: string) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const cast = (contactId: string) => core.mutate('vote.add', { ticketId, contactId })
  const withdraw = (contactId: string) => core.mutate('vote.remove', { ticketId, contactId })
  const voterName = ({ contact }: Voter) => (contact ? nameOf(t, contact) : t('votes.unknownVoter'))

  async function addKnown(contact: Contact): Promise<void> {
    const name = nameOf(t, contact)
    const detail = await core.query('contacts.detail', { id: contact.id })
    if (detail?.votes.some(({ id }) => id === ticketId)) {
      toasts.show({ text: t('votes.already', { name }) })
    } else {
      await cast(contact.id)
      toasts.show({ text: t('votes.added', { name }), undo: () => withdraw(contact.id) })
    }
  }

  /** If the server knows the address after all, the vote goes to whoever has it. */
  async function addNew(email: string): Promise<void> {
    const contactId = newRowId()
    await core.mutate('contact.create', { contactId, email })
    await cast(contactId)
    toasts.show({ text: t('votes.addedWithContact', { name: email }) })
  }

  async function add(address: string): Promise<void> {
    const { email } = validate(typedAddress, { email: address })
    const [first] = await core.query('contacts.suggest', { text: email })
    await (first?.email === email ? addKnown(first) : addNew(email))
  }

  async function remove(voter: Voter): Promise<void> {
    if (!(await toasts.attempt(withdraw(voter.contactId)))) return
    const text = t('votes.removed', { name: voterName(voter) })
    toasts.show({ text, undo: () => cast(voter.contactId) })
  }

  return { voterName, add, remove }
}

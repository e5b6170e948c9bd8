import { textOf } from '../fields'
import { storedObject } from './storage'

/**
 * Kept for the tab, since a draft holds the id of the ticket that it will become, and two tabs
 * must not share one. `currentUser` is empty for an anonymous visitor.
 */
export function createDrafts(currentUser: () => string) {
  const stored = storedObject('sessionStorage', 'deskhand:drafts')
  const owner = () => textOf(stored.read(), 'user')
  const own = () => (['', currentUser()].includes(owner()) ? stored.read() : {})
  const save = (changes: object) => stored.write({ ...own(), ...changes, user: currentUser() })
  return {
    get: (name: string) => textOf(own(), name),
    set: (name: string, value: string) => save({ [name]: value || undefined }),
    /** Hands an anonymous visitor's drafts to the user, and destroys anybody else's. */
    claim() {
      if (owner() !== currentUser()) save({})
    },
  }
}

import { fieldOf, textOf } from '../fields'
import { createDrafts } from './drafts'
import type { Options } from './options'

export const PATIENCE = 20_000

/** Unverified, so they serve only to tell one user from the next and to choose a language. */
function claimsIn(token: string): unknown {
  try {
    return JSON.parse(atob((token.split('.')[1] ?? '').replace(/-/g, '+').replace(/_/g, '/')))
  } catch {
    return undefined
  }
}

/** Empty if nobody is signed in, and undefined if the host app could not say. */
async function askHostApp({ jwt }: Options): Promise<string | undefined> {
  try {
    const silence = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE, 'jwt timed out'))
    const token = await Promise.race([silence, typeof jwt === 'function' ? jwt() : jwt])
    return typeof token === 'string' ? token : ''
  } catch (error) {
    console.error('Deskhand:', error)
    return undefined
  }
}

/** Follows who is signed in to the host app. */
export function createHostUser(options: Options, onChange: (isSamePerson: boolean) => void) {
  let questions = 0
  let newestAnswer = 0
  const user = {
    /** Empty for an anonymous visitor. */
    id: '',
    locale: '',
    /** Grows whenever someone leaves. What was asked for them must not reach the next. */
    departures: 0,
    drafts: createDrafts(() => id()),

    become(claims?: unknown): void {
      const before = user.id
      user.id = textOf(claims, 'id')
      user.locale = textOf(fieldOf(claims, 'info'), 'locale')
      if (user.id === before) return
      if (before) user.departures++
      onChange(!before)
    },

    async token(): Promise<string | undefined> {
      const question = ++questions
      const token = await askHostApp(options)
      if (token === undefined) return token
      const claims = claimsIn(token)
      // A slow answer must not bring back a user who has left.
      if (question < newestAnswer) return textOf(claims, 'id') === user.id ? token : undefined
      newestAnswer = question
      user.become(claims)
      // A page may be late with its first token, and the drafts' owner may still turn up.
      if (token || user.departures) user.drafts.claim()
      return token
    },
  }
  const id = (): string => user.id
  return user
}

export type HostUser = ReturnType<typeof createHostUser>

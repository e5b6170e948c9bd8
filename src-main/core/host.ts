import type { TokenProtection } from '#shared/accounts/bridge'
import type { Credentials } from '#shared/accounts/sign-in'
import type { NewCompany } from '#shared/companies/company'
import type { Persona } from '#shared/demo/personas'
import type { Announcement } from '#shared/desktop/news'

export interface Keychain {
  readonly protection: TokenProtection
  seal(token: string): Promise<string>
  /** Null if the system will no longer open it. */
  unseal(sealed: string): Promise<string | null>
}

export type EmbeddedKind = 'local' | 'demo'

export interface EmbeddedServers {
  hasLocalCompany(): boolean
  /** Starts the server if it is not running. */
  urlOf(kind: EmbeddedKind): Promise<string>
  createCompany(input: NewCompany): Promise<void>
  /** Creates the demo if need be, and gives that person a new password. */
  openDemo(persona: Persona): Promise<Credentials>
  removeDemo(): Promise<void>
}

/** What the core needs from whatever runs it. */
export interface Host {
  readonly keychain: Keychain
  readonly embedded: EmbeddedServers
  /** Shows a system notification, where the host can. */
  readonly announce?: (announcement: Announcement) => void
  /** For errors that are bugs. */
  readonly report: (error: unknown) => void
}

import type { TokenProtection } from '#shared/accounts/bridge'
import type { Answer } from '#shared/problems/answer'
import type { Keychain } from '../core/host'

export interface CoreThreadApi {
  open(dataDirectory: string, protection: TokenProtection): Promise<Answer<void>>
  connect(renderer: number): void
  fromRenderer(renderer: number, message: string): void
  disconnect(renderer: number): void
  /** The computer has woken from sleep. */
  wake(): Promise<void>
  close(): Promise<void>
}

/** `safeStorage` works in the main thread alone, so the core asks for it from there. */
export interface HostThreadApi extends Pick<Keychain, 'seal' | 'unseal'> {
  toRenderer(renderer: number, message: string): void
}

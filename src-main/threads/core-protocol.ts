import type { TokenProtection } from '#shared/accounts/bridge'
import type { Announcement } from '#shared/desktop/news'
import type { Answer } from '#shared/problems/answer'
import type { Keychain } from '../core/host'
import type { HttpRelayApi } from './http-relay'

export interface CoreThreadSetting {
  readonly dataDirectory: string
  readonly protection: TokenProtection
  /** The host makes the requests to other machines, and shows system notifications. */
  readonly isDesktop: boolean
}

export interface CoreThreadApi {
  open(setting: CoreThreadSetting): Promise<Answer<void>>
  connect(renderer: number): void
  fromRenderer(renderer: number, messages: readonly string[]): void
  disconnect(renderer: number): void
  /** The computer has woken from sleep. */
  wake(): Promise<void>
  close(): Promise<void>
}

/** Electron's modules work in the main thread alone, so the core asks for them from there. */
export interface HostThreadApi extends Pick<Keychain, 'seal' | 'unseal'>, HttpRelayApi {
  toRenderer(renderer: number, messages: readonly string[]): void
  announce(announcement: Announcement): void
}

import type { ProblemCode } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'
import type { Quota } from '#shared/translation/endpoints'

/** Someone is waiting, so a provider gets one more chance and no more. */
export const RETRIES = 1
export const TIMEOUT = 15 * SECOND

export interface Account {
  readonly key: string
  /** Replaces the provider's own address. */
  readonly url: string | undefined
}

/** Languages are named by the provider's own codes. */
export interface Languages {
  readonly sources: string[]
  readonly targets: string[]
}

export interface Direction {
  readonly source: string | undefined
  readonly target: string
}

export interface Translated {
  readonly html: string
  readonly detected: string | undefined
}

export interface Provider {
  readonly name: string
  /** What fits into one call to `translate`. */
  readonly batch: { readonly texts: number; readonly bytes: number }
  /** Takes HTML, since that is how a provider is told what to leave alone. */
  translate(html: readonly string[], direction: Direction): Promise<Translated[]>
  languages(): Promise<Languages>
  /** Null if the provider does not tell. */
  usage(): Promise<Quota | null>
}

/** It has no `cause`, because an HTTP client's error holds the request, and so the key. */
export class ProviderFailure extends Error {
  constructor(
    readonly code: Extract<ProblemCode, `translation-${string}`>,
    message: string,
  ) {
    super(message)
    this.name = 'ProviderFailure'
  }
}

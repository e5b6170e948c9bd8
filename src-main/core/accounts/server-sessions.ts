import { hostname } from 'node:os'
import { z } from 'zod'
import { signInAnswerSchema, type Credentials, type SignInAnswer } from '#shared/accounts/sign-in'
import { refusal, Refusal } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'
import { request } from '../sync/http'

export async function requestToken(url: string, credentials: Credentials): Promise<SignInAnswer> {
  try {
    return await request(signInAnswerSchema, {
      method: 'POST',
      url: `${url}/api/v2/sessions`,
      data: { ...credentials, device: hostname().slice(0, 100) },
      timeout: 20 * SECOND,
      // The password goes to the address that was typed, and nowhere else.
      maxRedirects: 0,
    })
  } catch (error) {
    throw error instanceof Refusal && error.has('no-such-route') ? refusal('not-a-server') : error
  }
}

/** Signing out must work offline too. A token that could not be revoked expires unused. */
export async function tryToRevoke(url: string, token: string): Promise<void> {
  try {
    await request(z.unknown(), {
      method: 'DELETE',
      url: `${url}/api/v2/sessions/current`,
      headers: { authorization: `Bearer ${token}` },
      timeout: 3 * SECOND,
    })
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
}

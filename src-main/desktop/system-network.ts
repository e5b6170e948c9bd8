import { session } from 'electron'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import type { SendRequest } from '../threads/http-relay'

/** Makes a request with Chromium's network code, which has the system's proxy and certificates. */
export const sendRequest: SendRequest = async ({ url, ...request }, signal) => {
  // A session opens six connections to a server, and each company's event stream holds one for
  // good. So each company has a session, which is kept in memory alone.
  const company = new Headers(request.headers).get(COMPANY_HEADER) ?? 'none'
  try {
    return await session
      .fromPartition(`company-${company}`, { cache: false })
      // A password or a token goes to the address that was typed, and nowhere else.
      .fetch(url, { ...request, signal, credentials: 'omit', redirect: 'manual' })
  } catch (error) {
    // Electron throws where Node gives the redirect as an answer.
    const isRedirect = error instanceof Error && error.message === 'Redirect was cancelled'
    if (isRedirect) return new Response(null, { status: 302 })
    throw error
  }
}

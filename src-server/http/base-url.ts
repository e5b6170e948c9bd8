import { z } from 'zod'

/** A setting that names a server. It loses its last slash, so that a path can be appended. */
export const baseUrl = z
  .url({ protocol: /^https?$/, error: 'invalid-url' })
  .transform((url) => url.replace(/\/+$/, ''))

import { z } from 'zod'
import { endpoint, noInput } from '../api/endpoint'

export const languageEndpoints = {
  'language.ofCountry': endpoint({
    method: 'GET',
    path: 'profile/country-language',
    permission: 'signed-in',
    input: noInput,
    output: z.object({ language: z.string().nullable() }),
  }),
}

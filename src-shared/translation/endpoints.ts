import { z } from 'zod'
import { endpoint, noInput } from '../api/endpoint'
import { localeField } from '../i18n/locales'
import { problemSchema } from '../problems/problem'
import { paragraphs } from '../text/fields'

const TEXT_LIMIT = 30_000
const TEXTS_PER_REQUEST = 10

const textSchema = z.object({
  text: paragraphs(TEXT_LIMIT),
  format: z.enum(['plain', 'markdown']).default('plain'),
})

const requestSchema = z.object({
  texts: z.array(textSchema).min(1).max(TEXTS_PER_REQUEST),
  /** Without it, the provider detects the language. */
  source: localeField.optional(),
  target: localeField,
})

/** Characters. A limit of null is none. */
const quotaSchema = z.object({ used: z.number(), limit: z.number().nullable() })

export type SourceText = z.output<typeof textSchema>
export type TranslationRequest = z.output<typeof requestSchema>
export type Quota = z.output<typeof quotaSchema>

export const translationEndpoints = {
  'translation.translate': endpoint({
    method: 'POST',
    path: 'translation/texts',
    permission: 'translation.use',
    input: requestSchema,
    output: z.object({ texts: z.array(z.string()), source: z.string().nullable() }),
  }),
  'translation.languages': endpoint({
    method: 'GET',
    path: 'translation/languages',
    permission: 'translation.use',
    unkept: true,
    input: noInput,
    output: z.object({ sources: z.array(z.string()), targets: z.array(z.string()) }),
  }),
  'translation.usage': endpoint({
    method: 'GET',
    path: 'translation/usage',
    permission: 'settings.company',
    input: noInput,
    output: z.object({
      provider: z.string().nullable(),
      company: quotaSchema,
      /** Null if the provider has no such figure, or if it failed to give it. */
      account: quotaSchema.nullable(),
      failure: problemSchema.nullable(),
    }),
  }),
}

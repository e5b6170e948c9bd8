import { z } from 'zod'
import { FILES_PER_MESSAGE } from '#shared/attachments/limits'
import { id, optionalParagraphs, storable } from '#shared/text/fields'
import { BODY_LIMIT } from '#shared/tickets/message'

/** A title may say it all. */
export const descriptionField = optionalParagraphs(BODY_LIMIT)
  .nullish()
  .transform((text) => text ?? '')

/** The browser filled this in, so a fault in it is no reason to refuse what a person typed. */
const detail = z
  .union([
    z.string(),
    z
      .object({ width: z.number(), height: z.number() })
      .transform(({ width, height }) => `${width}x${height}`),
  ])
  .transform((text) => storable(text.slice(0, 2000)))
  .nullable()
  .catch(null)

export const contextField = z
  .object({ url: detail, user_agent: detail, viewport: detail })
  .transform(({ url, user_agent, viewport }) =>
    (url ?? user_agent ?? viewport) === null ? null : { url, userAgent: user_agent, viewport },
  )
  .nullable()
  .catch(null)

export const attachmentIdsField = z.array(id).max(FILES_PER_MESSAGE).default([])

export const captchaTokenField = z.string().max(20_000).nullish()

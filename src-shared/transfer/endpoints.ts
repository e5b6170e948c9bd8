import { z } from 'zod'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { id, line } from '../text/fields'
import { choicesSchema, CHUNK_SIZE, failurePageSchema, importSchema, previewSchema } from './api'
import { importKinds } from './vocabulary'

const named = z.object({ id })

export const chunkSchema = named.extend({
  position: z.coerce.number().int().min(0),
  data: z.base64().max(Math.ceil(CHUNK_SIZE / 3) * 4),
})

/** Each route asks for the permission that goes with the kind, such as `tickets.import`. */
const permission = 'company'

export const transferEndpoints = {
  'imports.list': endpoint({
    method: 'GET',
    path: 'imports',
    permission,
    input: noInput,
    output: z.object({ data: z.array(importSchema) }),
  }),
  'imports.create': endpoint({
    method: 'POST',
    path: 'imports',
    permission,
    status: 201,
    input: z.object({ kind: z.enum(importKinds), name: line(255), size: z.int().min(0) }),
    output: importSchema,
  }),
  'imports.putChunk': endpoint({
    method: 'PUT',
    path: 'imports/:id/chunks/:position',
    permission,
    input: chunkSchema,
    output: noAnswer,
  }),
  'imports.preview': endpoint({
    method: 'POST',
    path: 'imports/:id/preview',
    permission,
    input: named.extend(choicesSchema.shape),
    output: previewSchema,
  }),
  'imports.start': endpoint({
    method: 'POST',
    path: 'imports/:id/start',
    permission,
    input: named,
    output: noAnswer,
  }),
  'imports.stop': endpoint({
    method: 'POST',
    path: 'imports/:id/stop',
    permission,
    input: named,
    output: noAnswer,
  }),
  'imports.failures': endpoint({
    method: 'GET',
    path: 'imports/:id/failures',
    permission,
    unkept: true,
    input: named.extend({
      cursor: z.coerce
        .number()
        .int()
        .min(0)
        .max(2 ** 31 - 1)
        .default(0),
    }),
    output: failurePageSchema,
  }),
  'imports.remove': endpoint({
    method: 'DELETE',
    path: 'imports/:id',
    permission,
    input: named,
    output: noAnswer,
  }),
}

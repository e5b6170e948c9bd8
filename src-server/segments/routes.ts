import { z } from 'zod'
import { identifierField, VALUE_LIMIT, valueField, type Segment } from '#shared/segments/segment'
import { callerOf, type Api } from '../http/access'
import { mutationFor } from '../sync/request-mutation'
import { decodeRow, findRows } from '../sync/row-codec'

const params = z.object({ identifier: identifierField })
const body = z.strictObject({
  values: z.array(valueField).max(VALUE_LIMIT).default([]),
  allow_new_values: z.boolean().optional(),
})

/** This shape is public: fields may be added, but none may go or change its meaning. */
function presentSegment({ identifier, values, allowNewValues }: Segment) {
  return { identifier, values, allow_new_values: allowNewValues }
}

export function segmentRoutes(api: Api): void {
  api.get('/api/v2/segments', { config: { permission: 'contacts.view' } }, async (request) => {
    const { db } = callerOf(request).company
    const rows = await db.selectFrom('segments').selectAll().orderBy('identifier').execute()
    return { data: rows.map((row) => presentSegment(decodeRow('segment', row))) }
  })

  api.put(
    '/api/v2/segments/:identifier',
    { config: { permission: 'segments.edit' }, schema: { params, body } },
    async (request, reply) => {
      const { identifier } = request.params
      const { values, allow_new_values: allowNewValues } = request.body
      const mutation = mutationFor(request)
      const segmentId = mutation.newId('segment')
      await mutation.run('segment.define', { segmentId, identifier, values, allowNewValues })
      const [segment] = await findRows(callerOf(request).company.db, 'segment', 'identifier', [
        identifier,
      ])
      return reply
        .code(segment?.id === segmentId ? 201 : 200)
        .send(segment && presentSegment(segment))
    },
  )
}

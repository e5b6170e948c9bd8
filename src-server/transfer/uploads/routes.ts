import type { FastifyRequest } from 'fastify'
import { refusal } from '#shared/problems/problem'
import { requirePermission } from '#shared/sync/mutations'
import { transferEndpoints as endpoints } from '#shared/transfer/endpoints'
import { failureSchema } from '#shared/transfer/failure-sheet'
import type { CompanyDatabase } from '../../database/company-scope'
import { callerOf, type Api } from '../../http/access'
import { serve } from '../../http/serve'
import { putChunk } from './chunks'
import { removeImport } from './expiry'
import { endImport } from './import-job'
import { createImport, previewImport, startImport } from './lifecycle'
import { decodeImport, findImport, presentImport, type StoredImport } from './stored-import'

const FAILURES_PER_PAGE = 500

/** The caller and the import, if they may import what it holds. */
async function reach(request: FastifyRequest, id: string) {
  const caller = callerOf(request)
  const stored = await findImport(caller.company.db, id)
  if (!stored) throw refusal('import-not-found')
  requirePermission(caller.permissions, `${stored.kind}.import`)
  return { caller, company: caller.company, stored }
}

async function failurePage(db: CompanyDatabase, { id, reading }: StoredImport, after: number) {
  const rows = await db
    .selectFrom('importFailures')
    .selectAll()
    .where('importId', '=', id)
    .where('position', '>', after)
    .orderBy('position')
    .limit(FAILURES_PER_PAGE)
    .execute()
  const parsed = (json: string): unknown => JSON.parse(json)
  return {
    headers: reading?.layout.headers ?? [],
    data: rows.map(({ position, line, problems, cells }) =>
      failureSchema.parse({
        row: position,
        line,
        problems: parsed(problems),
        cells: parsed(cells),
      }),
    ),
    next_cursor: rows.length === FAILURES_PER_PAGE ? String(rows.at(-1)?.position) : null,
  }
}

export function importRoutes(api: Api): void {
  serve(api, endpoints['imports.list'], async (_input, request) => {
    const { company, permissions } = callerOf(request)
    const rows = await company.db
      .selectFrom('imports')
      .selectAll()
      .orderBy('createdAt', 'desc')
      .execute()
    const visible = rows.filter(({ kind }) => permissions.includes(`${kind}.import`))
    return { data: visible.map(decodeImport).map(presentImport) }
  })

  serve(api, endpoints['imports.create'], async (file, request) => {
    const caller = callerOf(request)
    requirePermission(caller.permissions, `${file.kind}.import`)
    return presentImport(await createImport(caller, file))
  })

  serve(api, endpoints['imports.putChunk'], async ({ id, position, data }, request) =>
    putChunk((await reach(request, id)).company, id, position, data),
  )

  serve(api, endpoints['imports.preview'], async ({ id, ...choices }, request) =>
    previewImport((await reach(request, id)).caller, id, choices),
  )

  serve(api, endpoints['imports.start'], async ({ id }, request) =>
    startImport((await reach(request, id)).caller, id),
  )

  serve(api, endpoints['imports.stop'], async ({ id }, request) => {
    const { company, caller } = await reach(request, id)
    await company.write(caller.actor, (transaction) => endImport(transaction, id, 'stopped'))
  })

  serve(api, endpoints['imports.failures'], async ({ id, cursor }, request) => {
    const { company, stored } = await reach(request, id)
    return failurePage(company.db, stored, cursor)
  })

  serve(api, endpoints['imports.remove'], async ({ id }, request) => {
    const { company, stored } = await reach(request, id)
    if (stored.state === 'running') throw refusal('import-started')
    await removeImport(company.db, id)
  })
}

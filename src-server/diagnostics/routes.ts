import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { diagnosticsEndpoints as endpoints } from '#shared/diagnostics/endpoints'
import type { LogFile } from '#shared/diagnostics/logs'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { listLogFiles, logFolder } from './log-folder'
import { readLog } from './read-log'
import { readReport, retryJob } from './report'
import { watchSlowWork } from './slow-work'

function filesIn(folder: string): Promise<LogFile[]> {
  return Promise.all(
    listLogFiles(folder).map(async (file) => {
      const { size } = await stat(join(folder, file.name))
      return { ...file, bytes: size }
    }),
  )
}

export async function diagnosticsRoutes(api: Api, store: Store): Promise<void> {
  const folder = logFolder(store.settings)
  const { flush } = watchSlowWork(api, store)

  serve(api, endpoints['diagnostics.retryJob'], ({ company_id: companyId, id }, request) =>
    retryJob(store, actorOf(sessionOf(request).user), companyId, id),
  )

  // If reading the log were logged, every search would find itself.
  await api.register(
    (quiet: Api, _options, done) => {
      serve(quiet, endpoints['logs.files'], async () => ({ files: await filesIn(folder) }))
      serve(quiet, endpoints['logs.read'], ({ name, ...query }) => readLog(folder, name, query))
      serve(quiet, endpoints['diagnostics.report'], () => flush().then(() => readReport(store)))
      done()
    },
    { logLevel: 'warn' },
  )
}

import { z } from 'zod'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { line } from '../text/fields'
import { logFilesSchema, logPageSchema, logQuerySchema } from './logs'
import { reportSchema } from './report'

export const diagnosticsEndpoints = {
  'logs.files': endpoint({
    method: 'GET',
    path: 'operator/logs',
    permission: 'operator',
    unkept: true,
    input: noInput,
    output: logFilesSchema,
  }),
  'logs.read': endpoint({
    method: 'GET',
    path: 'operator/logs/:name',
    permission: 'operator',
    unkept: true,
    input: logQuerySchema.extend({ name: line(200) }),
    output: logPageSchema,
  }),
  'diagnostics.report': endpoint({
    method: 'GET',
    path: 'operator/diagnostics',
    permission: 'operator',
    input: noInput,
    output: reportSchema,
  }),
  'diagnostics.retryJob': endpoint({
    method: 'POST',
    path: 'operator/jobs/:company_id/:id/retry',
    permission: 'operator',
    input: z.object({ company_id: line(200), id: line(500) }),
    output: noAnswer,
  }),
}

import { endpoint, type Access } from '../api/endpoint'
import { histogramQuerySchema, histogramSchema, pageQuerySchema, pageSchema } from './query'

// A kept answer would outlive the erasure of a contact.
const reading = { method: 'GET', unkept: true } as const

const page = (path: string, permission: Access) =>
  endpoint({ ...reading, path, permission, input: pageQuerySchema, output: pageSchema })

const histogram = (path: string, permission: Access) =>
  endpoint({ ...reading, path, permission, input: histogramQuerySchema, output: histogramSchema })

export const activityEndpoints = {
  'activity.page': page('activity', 'activity.view'),
  'activity.histogram': histogram('activity/histogram', 'activity.view'),
  'serverActivity.page': page('server-activity', 'operator'),
  'serverActivity.histogram': histogram('server-activity/histogram', 'operator'),
}

import type { activityQueries } from '#shared/activity/bridge'
import type { QueryHandlers } from '../handlers'
import { cachedHistogram, cachedPage } from './read-cached'

export const activityQueryHandlers: QueryHandlers<typeof activityQueries> = {
  'activity.page': {
    reads: ['activityEntry'],
    run: ({ session }, query) => cachedPage(session.workspace(), query),
  },
  'activity.histogram': {
    reads: ['activityEntry'],
    run: ({ session }, query) => cachedHistogram(session.workspace(), query),
  },
}

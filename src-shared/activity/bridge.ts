import { takes } from '../bridge/call'
import { histogramQuerySchema, pageQuerySchema, type Histogram, type Page } from './query'

/** They take and give what the endpoints of the same names do, for the days that are cached. */
export const activityQueries = {
  'activity.page': takes(pageQuerySchema).gives<Page>(),
  'activity.histogram': takes(histogramQuerySchema).gives<Histogram>(),
}

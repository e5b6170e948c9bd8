import { parseDate } from '@internationalized/date'
import { computed } from 'vue'
import { z } from 'zod'
import { isoTime, pageField } from '#shared/api/fields'
import { companySorts, orders, type CompanySort } from '#shared/billing/listed-company'
import { subscriptionStatuses } from '#shared/billing/subscription'
import { startOfDay, systemTimeZone } from '#shared/time/zones'
import { useRouteFilter } from '../../../ui/use-route-filter'

const text = z.string().optional().catch(undefined)
const day = z.iso.date().optional().catch(undefined)

const schema = z.object({
  search: z.string().catch(''),
  status: z.enum(subscriptionStatuses).optional().catch(undefined),
  plan: text,
  country: text,
  createdFrom: day,
  createdTo: day,
  endsFrom: day,
  endsTo: day,
  sort: z.enum(companySorts).catch('created'),
  order: z.enum(orders).catch('desc'),
  currency: text,
  page: pageField.catch(1),
})

/** The list shows days as this computer has them, so the filter means the same ones. */
function midnight(date: string | undefined, daysLater = 0) {
  return date && isoTime(startOfDay(parseDate(date).add({ days: daysLater }), systemTimeZone()))
}

export function useCompanyFilter() {
  const route = useRouteFilter(schema)
  const { filter, change } = route

  return {
    ...route,
    query: computed(() => {
      const { createdFrom, createdTo, endsFrom, endsTo, ...plain } = filter.value
      return {
        ...plain,
        created_from: midnight(createdFrom),
        created_before: midnight(createdTo, 1),
        ends_from: midnight(endsFrom),
        ends_before: midnight(endsTo, 1),
      }
    }),
    /** How many filters are on, beside the search. */
    count: computed(() => {
      const { status, plan, country, createdFrom, createdTo, endsFrom, endsTo } = filter.value
      return [status, plan, country, createdFrom, createdTo, endsFrom, endsTo].filter(Boolean)
        .length
    }),
    /** Choosing the same again turns the order round. */
    sortBy: (sort: CompanySort) => {
      const first = sort === 'expiry' ? 'asc' : 'desc'
      const turned = filter.value.order === 'asc' ? 'desc' : 'asc'
      return change({ sort, order: sort === filter.value.sort ? turned : first })
    },
  }
}

import { NO_ORIGIN, OK, type ActivityEntry } from '#shared/activity/entry'
import { factsOf, recordings } from '#shared/activity/recordings/index'
import { written, type EventOf, type RecordedType } from '#shared/activity/recordings/recording'
import { withoutSecrets } from '#shared/diagnostics/secrets'
import type { Actor } from '#shared/events/domain-event'
import { newRowId } from '#shared/sync/ids'
import { moment, storable } from '#shared/text/fields'
import type { CompanyTransaction } from '../database/company-transaction'
import { describeDevice } from '../origin/device'
import { locateAtOnce } from '../origin/locate'
import { nameActor, nameChange, nameSubject } from './names'
import { placed } from './place-entries'

const LONGEST_VALUE = 1000

/** People paste keys into titles and names too. */
function fit(text: string | null): string | null {
  return text && storable(withoutSecrets(text).slice(0, LONGEST_VALUE))
}

function originOf({ origin, settings }: CompanyTransaction) {
  if (!origin) return NO_ORIGIN
  const location = locateAtOnce(settings, origin.address)
  const userAgent = fit(origin.userAgent)
  // A contact's id in the host app would outlive their erasure in an entry that is not about them.
  const url = origin.route?.includes(':external_id') ? origin.route : origin.url
  return { ...origin, url, userAgent, device: describeDevice(userAgent), ...placed(location) }
}

export async function buildEntry(
  transaction: CompanyTransaction,
  event: EventOf<RecordedType>,
  actor: Actor,
): Promise<ActivityEntry> {
  const { subject, properties = {}, changes = [], code = OK } = factsOf(event.type, event)
  const named = await Promise.all(changes.map((change) => nameChange(transaction, change)))
  return {
    // Entries of one millisecond are in the order of their ids.
    id: newRowId(),
    event: event.type,
    group: recordings[event.type].group,
    success: code === OK,
    code,
    ...(await nameActor(transaction, actor)),
    subjectType: subject?.type ?? null,
    subjectId: subject?.id ?? null,
    subjectName: subject ? fit(await nameSubject(transaction, subject)) : null,
    properties: Object.entries(properties).flatMap(([name, given]) => {
      const value = fit(written(given))
      return value === null ? [] : [{ name, value }]
    }),
    changes: named.map(({ name, before, after }) => ({
      name,
      before: fit(before),
      after: fit(after),
    })),
    ...originOf(transaction),
    madeAt: moment.safeParse(event.madeAt).data ?? null,
    createdAt: transaction.now,
  }
}

import type { DomainEvent } from '#shared/events/domain-event'
import { HOUR, MINUTE } from '#shared/time/clock'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'

const REFUSAL_COVERS = HOUR
const LOCKOUT_COVERS = 15 * MINUTE

function recent(db: CompanyDatabase, event: DomainEvent['type'], code: string, since: number) {
  return db
    .selectFrom('activityEntries')
    .select('id')
    .where('event', '=', event)
    .where('createdAt', '>', since)
    .where('code', '=', code)
    .limit(1)
}

/** Wrong passwords are limited, but the attempts that the limit turns away are not. */
export async function isRepeatedLockout(
  { db, origin, now }: CompanyTransaction,
  event: DomainEvent,
): Promise<boolean> {
  if (event.type !== 'user.signInFailed' || event.code !== 'too-many-attempts') return false
  const earlier = await recent(db, event.type, event.code, now - LOCKOUT_COVERS)
    .where((eb) =>
      eb.or([eb('address', '=', origin?.address ?? ''), eb('subjectName', '=', event.email)]),
    )
    .executeTakeFirst()
  return earlier !== undefined
}

interface Refused {
  readonly actorId: string | null
  readonly code: string
  readonly method: string
  readonly route: string | null
}

/** A screen or a script that polls is refused again and again. */
export async function isRepeatedRefusal(db: CompanyDatabase, refused: Refused, now: number) {
  const { code, ...request } = refused
  const earlier = await recent(db, 'request.refused', code, now - REFUSAL_COVERS)
    .where((eb) => eb.and(request))
    .executeTakeFirst()
  return earlier !== undefined
}

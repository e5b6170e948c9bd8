import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Segment } from '../segments/segment'
import type { Tag } from '../tags/tag'
import type { Company, Member } from './company'
import type { Permission } from './permissions'
import type { Role } from './role'

/** The small lists that nearly every screen needs. */
export interface Directory {
  /** Null until the first sync. */
  readonly company: Company | null
  /** A data URL. */
  readonly logo: string | null
  readonly members: readonly Member[]
  readonly formerMembers: readonly Pick<Member, 'id' | 'name'>[]
  readonly roles: readonly Role[]
  readonly tags: readonly Tag[]
  readonly segments: readonly Segment[]
  /** Null until the first sync has said. */
  readonly permissions: readonly Permission[] | null
}

export const companyQueries = {
  'company.directory': takes(z.null()).gives<Directory>(),
}

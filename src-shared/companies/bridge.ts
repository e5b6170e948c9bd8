import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Segment } from '../segments/segment'
import type { Tag } from '../tags/tag'
import type { Company, Member } from './company'
import type { Permission } from './permissions'

/** The small lists that nearly every screen needs. */
export interface Directory {
  /** Null until the first sync. */
  readonly company: Company | null
  readonly members: readonly Member[]
  readonly tags: readonly Tag[]
  readonly segments: readonly Segment[]
  readonly permissions: readonly Permission[]
}

export const companyQueries = {
  'company.directory': takes(z.null()).gives<Directory>(),
}

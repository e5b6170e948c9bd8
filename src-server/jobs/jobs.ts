import { unlinkJob } from '../segments/unlink'
import { pruneJob } from '../sync/prune'
import { untagJob } from '../tags/untag'
import type { Job } from './job'

export const jobs: readonly Job[] = [pruneJob, untagJob, unlinkJob]

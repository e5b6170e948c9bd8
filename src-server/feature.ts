import type { Subscriber } from './database/company-transaction'
import type { Store } from './database/store'
import type { Api } from './http/access'
import type { Job } from './jobs/job'

/** All that a feature adds to the server. */
export interface Feature {
  readonly routes?: (api: Api, store: Store) => void | Promise<void>
  /** They hear every event. The feature that emits one knows nothing of them. */
  readonly subscribers?: readonly Subscriber[]
  readonly jobs?: readonly Job[]
}

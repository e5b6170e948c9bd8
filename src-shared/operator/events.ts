import type { UserState } from '../accounts/block'

export interface OperatorEvent {
  readonly type: 'user.blocked' | 'user.unblocked' | 'user.deleted' | 'user.restored'
  readonly userId: string
  readonly before: UserState
  readonly after: UserState
  /** That of the block which holds afterwards. */
  readonly reason: string | null
}

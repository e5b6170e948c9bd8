import type { ProfileAnswer } from '#shared/customers/api'
import type { Loader } from '../contract'
import type { Api } from './api'
import type { Text } from './text'

export type Tab = 'updates' | 'suggest' | 'roadmap'

export type Route =
  | { readonly name: Tab | 'tickets' }
  | { readonly name: 'update'; readonly id: number }
  | {
      readonly name: 'conversation'
      readonly id: string
      readonly from: 'updates' | 'tickets' | 'suggest'
    }

/** All that a view is given. */
export interface Context extends Text {
  readonly loader: Loader
  readonly api: Api
  /** Missing if the server did not answer when the panel was opened. */
  readonly profile: ProfileAnswer | undefined
  readonly go: (route: Route) => void
  /** Runs what the user asked for, and shows why if it fails. Says whether it succeeded. */
  readonly attempt: (action: () => Promise<unknown>) => Promise<boolean>
  /** Says that a list has arrived, so the focus can return to the row that was opened from it. */
  readonly restoreFocus: () => void
}

export interface View {
  readonly parts: readonly Element[]
  /** Called after each poll, by a view that keeps itself up to date. */
  readonly refresh?: () => void
}

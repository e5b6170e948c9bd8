import type { ComposerMode } from '#shared/tickets/drafts'

/** What the composer lets the panes around it do. */
export interface ComposerHandle {
  readonly write: (mode: ComposerMode) => Promise<void>
  /** The mode of the field that has the focus, if one has. */
  readonly writingIn: () => ComposerMode | undefined
}

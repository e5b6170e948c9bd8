export const composerModes = ['reply', 'note'] as const
export type ComposerMode = (typeof composerModes)[number]

/** A reply and a note have a draft each, so that a note can never slip out as a reply. */
export function composerDraftKey(mode: ComposerMode, ticketId: string): string {
  return `${mode}:${ticketId}`
}

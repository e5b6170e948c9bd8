/** The draft that holds what another said before it was translated, and is cleared with it. */
export function originalDraftKey(draftKey: string): string {
  return `original-${draftKey}`
}

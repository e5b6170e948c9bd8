/** Edits the focused field as typing would. Null is a backspace. */
export function insertText(text: string | null): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else keeps the undo history
  document.execCommand(text === null ? 'delete' : 'insertText', false, text ?? '')
}

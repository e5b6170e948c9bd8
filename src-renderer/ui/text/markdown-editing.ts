import { insertText } from './insert-text'

const markdownStyles = {
  bold: { before: '**', after: '**' },
  italic: { before: '_', after: '_' },
  code: { before: '`', after: '`' },
  link: { before: '[', after: '](https://)' },
}

export type MarkdownStyle = keyof typeof markdownStyles

/** Puts Markdown's marks around the selection, and leaves the caret where typing goes on. */
export function applyStyle(field: HTMLTextAreaElement, style: MarkdownStyle): void {
  const { before, after } = markdownStyles[style]
  const start = field.selectionStart
  // Markdown ignores marks that end in a space, and a double click often selects one.
  const selected = field.value.slice(start, field.selectionEnd).trimEnd()
  field.focus()
  field.setSelectionRange(start, start + selected.length)
  insertText(before + selected + after)
  const end = start + before.length + selected.length
  if (style === 'link' && selected)
    field.setSelectionRange(end + after.length - 1, end + after.length - 1)
  else field.setSelectionRange(start + before.length, end)
}

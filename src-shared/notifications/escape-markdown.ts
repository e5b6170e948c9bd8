const INLINE_MARK = /[\\`*_[\]<>&~|]/
const PUNCTUATION = /[!-/:-@[-`{-~]/g

/** All of the word, since half of an escaped address would still become a link, and a wrong one. */
function escapeWord(word: string): string {
  return INLINE_MARK.test(word) ? word.replace(PUNCTUATION, '\\$&') : word
}

/** Markdown that reads as this text. Only indentation is lost, and ordinary words stay as they are. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\S+/g, escapeWord)
    .replace(/^[ \t]+/gm, '')
    .replace(/^[#+=:-]/gm, '\\$&')
    .replace(/^(\d+)([.)])(?!\S)/gm, '$1\\$2')
}

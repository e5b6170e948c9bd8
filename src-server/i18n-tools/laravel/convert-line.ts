import type { Remark } from '../remark'
import { clearNames, convertPlaceholders } from './placeholders'
import { pluralForms } from './plural-forms'

/**
 * A line in Laravel's syntax as the company's catalog writes it, or no text if it cannot be.
 * `siblings` are the key's lines in other languages, which may show a name to be a placeholder.
 */
export function convertLine(
  line: string,
  language: string,
  siblings: readonly string[] = [],
): { text?: string; remarks: Remark[] } {
  if (!line.trim()) return { remarks: [{ reason: 'empty' }] }
  const { segments, remarks } = pluralForms(line, language)
  if (segments.length === 0) return { remarks }
  const known = ['count', ...[line, ...siblings].flatMap(clearNames)]
  const forms = segments.map(({ range, text }) => ({ range, ...convertPlaceholders(text, known) }))
  return {
    text: forms.map(({ range, text }) => (range ? `${range} ` : '') + (text || "{''}")).join(' | '),
    remarks: [...remarks, ...forms.flatMap((form) => form.remarks)],
  }
}

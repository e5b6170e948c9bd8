/** In the order of their names. `chosen` is offered in any case, so that a select can show it. */
export function codeOptions(
  codes: readonly string[],
  nameOf: (code: string) => string,
  chosen = '',
) {
  return [...new Set([...codes, chosen])]
    .filter(Boolean)
    .map((value) => ({ value, label: nameOf(value) }))
    .sort((a, b) => a.label.localeCompare(b.label))
}

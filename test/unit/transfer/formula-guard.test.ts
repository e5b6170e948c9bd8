import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { guardCell, unguardCell } from '#shared/text/formula-guard'

test('a guarded cell never begins a formula, and gives its text back', async () => {
  const texts = fc.string({ unit: fc.constantFrom(..."'=+-@\t\r\n a＝") })
  const property = fc.property(texts, (text) => {
    expect(guardCell(text)).not.toMatch(/^[=+\-@\t\r]/)
    expect(unguardCell(guardCell(text))).toBe(text)
  })
  await fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('ordinary text is left alone', () => {
  for (const text of ["'tis", 'a=b', '田中', '']) expect(guardCell(text)).toBe(text)
})

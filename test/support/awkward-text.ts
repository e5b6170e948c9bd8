import * as fc from 'fast-check'

const SYNTAX = ['"', '*', '-', '+', '^', ':', '(', ')', '{', '}', "'", '\\', '#', '@', '\0']
const WORDS = ['AND', 'OR', 'NOT', 'NEAR', 'heading', 'a', '42', 'é', 'e\u0301', 'ß', 'İ', 'ﷺ']
const OTHER = [' ', ' ', '\n', '登', 'ﾊﾟ', 'น้ำ', '👍🏽', '❤️', '\u0301', '\u200d', '\ud83d']

/** Short texts full of what query languages and Unicode make difficult. */
export const awkwardText = fc.string({
  unit: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...SYNTAX, ...WORDS, ...OTHER) },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 12,
})

import { expect, test } from 'vitest'
import { countryFor } from '../../../src-server/transfer/reading/countries'
import { yesOrNo } from '../../../src-server/transfer/reading/words'

test.each([
  ['DE', ['de', 'DEU', 'Germany', 'deutschland', 'Allemagne', 'Німеччина']],
  ['GB', ['UK', 'United Kingdom', 'Scotland']],
  ['US', ['U.S.', 'USA', 'The United States of America']],
  ['CI', ["Cote d'Ivoire", 'Ivory Coast']],
  ['KN', ['Saint Kitts and Nevis']],
  ['NA', ['NA']],
  [undefined, ['XX', 'Atlantis', '?']],
])('the country %s is known by %j', (code, names) => {
  expect(names.map(countryFor)).toEqual(names.map(() => code))
})

test.each([
  [true, ['Yes', 'Y', 'TRUE', '1', '1.0', 'x', 'ja', 'WAHR', 'Sí', '✓']],
  [false, ['No', 'n', 'false', '0', '0.0', 'nein', 'Não']],
  [undefined, ['perhaps', '10', '-1', '2']],
])('the answer %s is spelt %j', (answer, spellings) => {
  expect(spellings.map(yesOrNo)).toEqual(spellings.map(() => answer))
})

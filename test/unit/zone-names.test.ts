import { expect, test } from 'vitest'
import { timeZoneOptions } from '../../src-renderer/i18n/codes'

test.each(['Europe/Kiev', 'Europe/Kyiv'])('%s is offered once, under its present name', (zone) => {
  const offered = timeZoneOptions(zone).filter(({ label }) => /Kiev|Kyiv/.test(label))

  expect(offered).toEqual([{ value: zone, label: 'Europe/Kyiv' }])
})

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { unencryptedHost } from '#shared/accounts/server-address'
import { announcementsFor } from '#shared/desktop/news'
import { linkAmong, readTicketLink, ticketLink } from '#shared/desktop/ticket-link'
import { createTranslator } from '#shared/i18n/translate'
import { contextItems } from '../../../src-main/desktop/context-items'
import { dictionariesFor } from '../../../src-main/desktop/dictionaries'
import { notificationText } from '../../../src-main/desktop/notification-text'
import { placeWindow } from '../../../src-main/desktop/placement'
import { openRemembered } from '../../../src-main/desktop/remembered'
import { temporaryDirectory } from '../../support/database'

const t = createTranslator('en')
const place = {
  companyId: '0b6e6200-0000-4000-8000-00000000000a',
  ticketId: '0b6e6200-0000-4000-8000-00000000000b',
}
const link = ticketLink(place)

test('a link is read back, also as a system has changed it, and is found among arguments', () => {
  for (const form of [link, `${link}/`, link.toUpperCase()]) {
    expect(readTicketLink(linkAmong(['deskhand-desktop', form, '--flag']))).toEqual(place)
  }
  expect(linkAmong(['deskhand-desktop', '--data', '/home/deskhand'])).toBeUndefined()
})

test.each([
  'deskhand://',
  link.slice(0, -1),
  `${link}/../../settings`,
  `${link}?route=/settings`,
  link.replace('ticket', 'contact'),
  link.replace('deskhand', 'https'),
  link.replace(place.companyId, '..'),
])('%s names no ticket', (text) => expect(readTicketLink(text)).toBeNull())

test.each([
  ['http://desk.example.com', 'desk.example.com'],
  [' HTTP://192.168.1.5:3000/desk ', '192.168.1.5:3000'],
  ['http://localhost.example.com', 'localhost.example.com'],
  ['http://127.0.0.1.example.com', '127.0.0.1.example.com'],
  ['desk.example.com', undefined],
  ['https://desk.example.com', undefined],
  ['localhost:3000', undefined],
  ['http://[::1]:3000', undefined],
  ['http://', undefined],
])('a password for "%s" travels in the clear to %s', (typed, host) => {
  expect(unencryptedHost(typed)).toBe(host)
})

const laptop = { x: 0, y: 30, width: 1280, height: 770 }
const monitor = { x: -2560, y: -400, width: 2560, height: 1440 }

test('a window returns to its screen, or to the middle of the primary one if that is gone', () => {
  const last = { x: -2000, y: 0, width: 1000, height: 600 }
  expect(placeWindow(last, laptop, [laptop, monitor])).toEqual(last)
  expect(placeWindow(last, laptop, [laptop])).toEqual({ ...last, x: 140, y: 115 })
  expect(placeWindow(null, laptop, [monitor, laptop])).toEqual(laptop)
})

test('wherever a window was, all of it opens on one screen', async () => {
  const [at, size] = [fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: 1, max: 5000 })]
  const isOn = ({ x, y, width, height }, screen) =>
    x >= screen.x &&
    y >= screen.y &&
    x + width <= screen.x + screen.width &&
    y + height <= screen.y + screen.height
  const screens = [laptop, monitor]
  await fc.assert(
    fc.property(fc.record({ x: at, y: at, width: size, height: size }), (last) =>
      screens.some((screen) => isOn(placeWindow(last, laptop, screens), screen)),
    ),
    { seed: 9 },
  )
})

test('of a spoilt file of window settings, what can be read is kept', () => {
  const file = join(temporaryDirectory(), 'desktop.json')
  const usual = { bounds: null, isMaximized: false, zoomLevel: 0, checksSpelling: false }
  writeFileSync(file, '{"bounds":')
  expect(openRemembered(file).get()).toEqual(usual)
  writeFileSync(file, '{"bounds":{"x":"far"},"zoomLevel":400,"isMaximized":true}')
  expect(openRemembered(file).get()).toEqual({ ...usual, isMaximized: true })
})

test('each language gets one dictionary, that of the user’s region if there is one', () => {
  const available = ['de', 'de-DE', 'en-AU', 'en-GB', 'en-US', 'pt-BR', 'pt-PT']
  expect(dictionariesFor(['en', 'en-GB', 'de-CH', 'ja'], available)).toEqual(['en-GB', 'de'])
  expect(dictionariesFor(['en', 'pt'], available)).toEqual(['en-US', 'pt-BR'])
})

test('a right click offers what fits the place', () => {
  const actions = { replaceWord: vi.fn() }
  const itemsAt = (target) => contextItems(t, { linkURL: '', editFlags: {}, ...target }, actions)
  const labelsAt = (target) => itemsAt(target).map(({ label }) => label ?? '-')
  const typo = { isEditable: true, misspelledWord: 'teh', dictionarySuggestions: ['the'] }

  expect(labelsAt({ linkURL: 'app://deskhand/index.html#/tickets' })).toEqual([])
  expect(labelsAt({ linkURL: 'https://docs.example/', selectionText: 'docs' }).join()).toBe(
    'Copy Link Address,-,Copy',
  )
  expect(labelsAt(typo).join()).toBe('the,Add to Dictionary,-,Cut,Copy,Paste,Select All')
  itemsAt(typo)[0].click()
  expect(actions.replaceWord).toHaveBeenCalledWith('the')
})

const item = { ...place, kind: 'replied', number: 7, title: '<b>Tom</b> & Co', name: null }

test.each([
  [0, { isLocked: true }, []],
  [3, {}, ['item', 'item', 'item']],
  [4, {}, ['summary']],
  [1, { wasAway: true }, ['item']],
  [2, { wasAway: true }, ['summary']],
  [9, { isLocked: true }, ['concealed']],
])('%i pieces of news, with %j, are shown as %j', (count, circumstances, forms) => {
  const shown = announcementsFor(Array(count).fill(item), circumstances)
  expect(shown.map(({ form }) => form)).toEqual(forms)
})

test('a title stays text in a notification, and a summary names only what happened', () => {
  expect(notificationText(t, { form: 'item', item }, 'linux')).toEqual({
    title: 'The customer replied in ticket #7',
    body: '&lt;b&gt;Tom&lt;/b&gt; &amp; Co',
    place,
  })
  expect(notificationText(t, { form: 'item', item }, 'darwin').body).toBe(item.title)
  const counts = { assigned: 1, mentioned: 0, replied: 5 }
  expect(notificationText(t, { form: 'summary', counts }, 'linux').body).toBe(
    '1 ticket was assigned to you\n5 tickets have new replies',
  )
})

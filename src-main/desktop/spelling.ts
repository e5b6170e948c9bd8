import { app, session, type MenuItemConstructorOptions, type Session } from 'electron'
import type { Translate } from '#shared/i18n/catalog'
import { dictionariesFor } from './dictionaries'
import { systemLanguages } from './language'
import type { Remembered } from './remembered'

/** macOS checks spelling itself. Elsewhere, Chromium fetches its dictionaries from Google. */
const needsDictionaries = process.platform !== 'darwin'

function useDictionaries(target: Session, dictionaries: string[]): void {
  target.setSpellCheckerLanguages(dictionaries)
  target.setSpellCheckerEnabled(dictionaries.length > 0)
}

/** Every new session would start a download at once. Must run before the app is ready. */
export function holdBackDictionaries(): void {
  if (needsDictionaries) app.on('session-created', (created) => useDictionaries(created, []))
}

export function applySpelling(remembered: Remembered, language: string): void {
  if (!needsDictionaries) return
  const { defaultSession } = session
  const wanted = remembered.get().checksSpelling ? [language, ...systemLanguages()] : []
  const available = defaultSession.availableSpellCheckerLanguages
  useDictionaries(defaultSession, dictionariesFor(wanted, available))
}

/** The switch for the menus. Until it is on, its label says what turning it on downloads. */
export function spellingItems(
  t: Translate,
  remembered: Remembered,
  onChange: () => void,
): MenuItemConstructorOptions[] {
  if (!needsDictionaries) return []
  const checked = remembered.get().checksSpelling
  const label = t(checked ? 'desktop.spelling.on' : 'desktop.spelling.off')
  function click(): void {
    remembered.set({ checksSpelling: !checked })
    onChange()
  }
  return [{ type: 'separator' }, { type: 'checkbox', label, checked, click }]
}

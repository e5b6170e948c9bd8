import { app, clipboard, Menu, type ContextMenuParams, type WebContents } from 'electron'
import { createTranslator } from '#shared/i18n/translate'
import { applicationMenu } from './application-menu'
import { contextItems } from './context-items'
import type { Remembered } from './remembered'
import { applySpelling, spellingItems } from './spelling'

/** The application's menu, the context menu and the spell check, all in one language. `refresh` builds them. */
export function startMenus(remembered: Remembered, language: () => string) {
  const translator = () => createTranslator(language())

  function refresh(): void {
    const t = translator()
    const template = applicationMenu(t, spellingItems(t, remembered, refresh))
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
    applySpelling(remembered, language())
  }

  function popUp(contents: WebContents, target: ContextMenuParams): void {
    const t = translator()
    const items = contextItems(t, target, {
      replaceWord: (word) => contents.replaceMisspelling(word),
      learnWord: (word) => contents.session.addWordToSpellCheckerDictionary(word),
      copyText: (text) => void clipboard.writeText(text),
      copyImage: () => contents.copyImageAt(target.x, target.y),
    })
    if (target.isEditable) items.push(...spellingItems(t, remembered, refresh))
    if (items.length > 0) Menu.buildFromTemplate(items).popup()
  }

  app.on('browser-window-created', (_event, { webContents }) => {
    webContents.on('context-menu', (_click, target) => popUp(webContents, target))
  })
  return { refresh }
}

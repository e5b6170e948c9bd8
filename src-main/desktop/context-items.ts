import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron'
import type { Translate } from '#shared/i18n/catalog'
import { isOutsideLink } from '#shared/text/links'

type Item = MenuItemConstructorOptions

interface Actions {
  readonly replaceWord: (word: string) => void
  readonly learnWord: (word: string) => void
  readonly copyText: (text: string) => void
  readonly copyImage: () => void
}

function corrections(t: Translate, target: ContextMenuParams, actions: Actions): Item[] {
  const { misspelledWord, dictionarySuggestions } = target
  if (!misspelledWord) return []
  return [
    ...dictionarySuggestions.map((label) => ({ label, click: () => actions.replaceWord(label) })),
    { label: t('desktop.spelling.learn'), click: () => actions.learnWord(misspelledWord) },
  ]
}

function editing(t: Translate, { isEditable, selectionText, editFlags }: ContextMenuParams) {
  const item = (role: 'cut' | 'copy' | 'paste' | 'selectAll', enabled: boolean): Item => ({
    role,
    enabled,
    label: t(`menu.roles.${role}`),
  })
  if (!isEditable) return selectionText ? [item('copy', true)] : []
  return [
    item('cut', editFlags.canCut),
    item('copy', editFlags.canCopy),
    item('paste', editFlags.canPaste),
    item('selectAll', editFlags.canSelectAll),
  ]
}

/** What a right click offers. Nothing, where there is nothing to do. */
export function contextItems(t: Translate, target: ContextMenuParams, actions: Actions): Item[] {
  const { linkURL, mediaType } = target
  const copyLink = { label: t('desktop.copyLink'), click: () => actions.copyText(linkURL) }
  const copyImage = { label: t('desktop.copyImage'), click: actions.copyImage }
  const groups: Item[][] = [
    corrections(t, target, actions),
    isOutsideLink(linkURL) ? [copyLink] : [],
    mediaType === 'image' ? [copyImage] : [],
    editing(t, target),
  ]
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index): Item[] => (index === 0 ? group : [{ type: 'separator' }, ...group]))
}

import { computed, reactive } from 'vue'
import { isBlank, textFields, wordingIn } from '#shared/notifications/wording'
import { refusal } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useEditor } from '../notifications/broadcasts/editor'
import { useTranslator } from './use-translator'

/** Fills a broadcast's empty fields in these languages from its default one. */
export function useFilling(locales: () => readonly string[]) {
  const core = useCore()
  const editor = useEditor()
  const translator = useTranslator()
  const wording = (locale: string) => wordingIn(editor.broadcast.wordings, locale)
  const source = () => wording(editor.broadcast.defaultLocale)
  const emptyIn = (locale: string) =>
    textFields.filter((field) => isBlank(wording(locale)[field]) && !isBlank(source()[field]))

  async function fill(locale: string): Promise<void> {
    const [from, fields] = [source(), emptyIn(locale)]
    if (fields.length === 0 || !translator.isOpen()) return
    const { texts } = await core.call('translation.translate', {
      texts: fields.map((field) => ({
        text: from[field],
        format: field === 'body' ? 'markdown' : 'plain',
      })),
      source: from.locale,
      target: locale,
    })
    if (!translator.isOpen()) return
    if (fields.some((field) => source()[field] !== from[field])) {
      throw refusal('translation-outdated')
    }
    // The mutation judges by what is stored, and a field may have been emptied just now.
    await editor.words.save()
    const filling = fields
      .map((field, index) => [field, texts[index]] as const)
      .filter(([field]) => emptyIn(locale).includes(field))
    const broadcastId = editor.broadcast.id
    await core.mutate('broadcast.fillIn', { broadcastId, locale, ...Object.fromEntries(filling) })
  }

  return reactive({
    translator,
    isOffered: computed(
      () =>
        translator.isAllowed &&
        editor.isDraft &&
        editor.canWrite &&
        locales().some((locale) => emptyIn(locale).length > 0),
    ),
    fillAll: () => translator.run(...locales().map((locale) => () => fill(locale))),
  })
}

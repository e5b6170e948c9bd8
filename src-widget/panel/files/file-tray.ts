import { onIncomingFiles, sizeText } from '../../attaching'
import { button, element, icon } from '../../dom'
import { outlines } from '../icons'
import { replaceKeepingFocus } from '../remote'
import type { Context } from '../view'
import { draftFiles, type DraftFile } from './draft-files'

/** The files of a form's draft, and the button that adds to them. `area` takes drops and pastes. */
export function fileTray(context: Context, draftName: string, area: HTMLElement) {
  const { t, api, locale, attempt } = context
  const tray = element('ul', { class: 'tray', 'aria-label': t('files.list') })
  const files = draftFiles(context, draftName, paint)
  const input = element('input', { type: 'file', multiple: true, hidden: true })
  const label = t('files.attach')
  const picker = button(
    { class: 'quiet square', 'aria-label': label, title: label },
    () => input.click(),
    icon(outlines.attach),
  )

  function statusOf({ id, size, isUploaded }: DraftFile): HTMLElement {
    const upload = api.uploads.get(id)
    if (isUploaded) return element('span', {}, sizeText(size, locale))
    if (!upload?.running) return element('span', { class: 'unsent' }, t('files.notUploaded'))
    return element('span', {}, (upload.sent / size).toLocaleString(locale, { style: 'percent' }))
  }

  function row(file: DraftFile): HTMLElement {
    const { id, name } = file
    function remove(): void {
      picker.focus()
      files.remove([id])
    }
    const removal = { class: 'quiet', 'data-key': id, 'aria-label': t('files.remove', { name }) }
    const shown = [element('bdi', { title: name }, name), statusOf(file)]
    return element('li', {}, ...shown, button(removal, remove, icon(outlines.close)))
  }

  function paint(): void {
    replaceKeepingFocus(tray, files.list().map(row))
  }

  const add = (chosen: readonly File[]) => void attempt(() => files.add(chosen))
  input.addEventListener('change', () => {
    add([...(input.files ?? [])])
    input.value = ''
  })
  onIncomingFiles(area, add)
  paint()
  return { ...files, tray, picker: element('span', { class: 'slot' }, picker, input) }
}

export type FileTray = ReturnType<typeof fileTray>

import { FILES_PER_MESSAGE, onIncomingFiles, SIZE_LIMIT } from '../attaching'
import { button, element } from '../dom'

/** Adds dropping, pasting and removing to a help page's file field, which works without them. */
function enhance(input: HTMLInputElement, form: HTMLFormElement): void {
  const { remove = '', tooLarge = '', tooMany = '', hint = '' } = input.dataset
  const list = element('ul', { class: 'chosen' })
  let files = [...(input.files ?? [])]

  function row(file: File): HTMLElement {
    const label = `${remove}: ${file.name}`
    const removal = button({ class: 'button', 'aria-label': label }, () => drop(file), remove)
    const warning = file.size > SIZE_LIMIT && element('span', { class: 'problem' }, tooLarge)
    return element('li', {}, element('bdi', {}, file.name), warning, removal)
  }

  /** A field that is not valid keeps the browser from sending what the server would refuse. */
  function keep(kept: File[]): void {
    files = kept
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    input.files = transfer.files
    const isTooLarge = files.some(({ size }) => size > SIZE_LIMIT)
    input.setCustomValidity(files.length > FILES_PER_MESSAGE ? tooMany : isTooLarge ? tooLarge : '')
    list.replaceChildren(...files.map(row))
  }

  function drop(file: File): void {
    keep(files.filter((other) => other !== file))
    input.focus()
  }

  input.addEventListener('change', () => keep([...files, ...(input.files ?? [])]))
  onIncomingFiles(form, (incoming) => keep([...files, ...incoming]))
  input.after(list)
  form.querySelector('#files-hint')?.append(` ${hint}`)
  keep(files)
}

const input = document.querySelector<HTMLInputElement>('input[type=file]')
if (input?.form) enhance(input, input.form)

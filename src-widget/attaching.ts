// What the panel and the help pages' script have in common. The limits are as on the server, whose
// own constants the widget does not import.

const MEGABYTE = 1024 * 1024
export const SIZE_LIMIT_MB = 25
export const SIZE_LIMIT = SIZE_LIMIT_MB * MEGABYTE
export const FILES_PER_MESSAGE = 10
export const CHUNK_SIZE = 256 * 1024
export const PREVIEW_LIMIT = 8 * MEGABYTE

export function sizeText(size: number, locale: string): string {
  const [unit, amount] =
    size < MEGABYTE ? ['kilobyte', Math.ceil(size / 1024)] : ['megabyte', size / MEGABYTE]
  return amount.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 })
}

/** Hands over what is dropped or pasted in the form, which has the class `dropping` meanwhile. */
export function onIncomingFiles(form: HTMLElement, take: (files: File[]) => void): void {
  function accept(event: Event, source: DataTransfer | null): void {
    form.classList.remove('dropping')
    if (!source?.files.length) return
    event.preventDefault()
    // The page around the widget may have an upload of its own.
    event.stopPropagation()
    take([...source.files])
  }

  form.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    form.classList.add('dropping')
  })
  form.addEventListener('dragleave', () => form.classList.remove('dropping'))
  form.addEventListener('drop', (event) => accept(event, event.dataTransfer))
  form.addEventListener('paste', (event) => {
    const clipboard = event.clipboardData
    // Cells from a spreadsheet come as text and as a picture, and the text is what was meant.
    const isText = clipboard?.types.includes('text/html') && clipboard.getData('text/plain')
    if (!isText) accept(event, clipboard)
  })
}

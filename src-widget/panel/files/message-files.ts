import type { Attachment } from '#shared/attachments/attachment'
import { PREVIEW_LIMIT, sizeText } from '../../attaching'
import { button, element, icon } from '../../dom'
import { outlines } from '../icons'
import type { Context } from '../view'

/** Twice what is shown, for dense screens. */
const PREVIEW_WIDTH = 440
/** Nothing tells when a download has read its address. */
const ADDRESS_LIFETIME = 60_000

function save(name: string, content: Blob): void {
  const href = URL.createObjectURL(content)
  element('a', { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFETIME)
}

/** On a canvas, which the page's content policy has no say in, as it has in an image. */
async function draw(canvas: HTMLCanvasElement, content: Promise<Blob>): Promise<void> {
  const picture = await createImageBitmap(await content)
  const scale = Math.min(1, PREVIEW_WIDTH / picture.width)
  canvas.width = Math.ceil(picture.width * scale)
  canvas.height = Math.min(PREVIEW_WIDTH, Math.ceil(picture.height * scale))
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, picture.height * scale)
  picture.close()
}

function fileButton({ t, api, locale, attempt }: Context, file: Attachment): HTMLElement {
  const { id, name, size, type } = file
  const canvas = type.startsWith('image/') && size <= PREVIEW_LIMIT && element('canvas')
  let loading: Promise<Blob> | undefined
  const content = () =>
    (loading ??= api.download(file).catch((error: unknown) => {
      loading = undefined
      throw error
    }))

  async function download(): Promise<void> {
    if (made.ariaBusy) return
    made.ariaBusy = 'true'
    await attempt(async () => save(name, await content()))
    made.ariaBusy = null
  }

  const label = t('files.download', { name })
  const amount = sizeText(size, locale)
  const caption = [icon(outlines.attach), element('bdi', {}, name), ` ${amount}`]
  const made = button(
    { 'data-key': id, 'aria-label': `${label} ${amount}`, title: label },
    () => void download(),
    canvas,
    element('span', {}, ...caption),
  )
  // Without its preview it is still a file, and asking for that says what is wrong.
  if (canvas) draw(canvas, content()).catch(() => canvas.remove())
  return made
}

/** Gives a way to show a message's files that fetches each once, however often a thread is drawn. */
export function messageFiles(context: Context) {
  const shown = new Map<string, HTMLElement>()
  return (files: readonly Attachment[]) => {
    for (const file of files) if (!shown.has(file.id)) shown.set(file.id, fileButton(context, file))
    const buttons = files.map(({ id }) => shown.get(id))
    return files.length > 0 && element('div', { class: 'files' }, ...buttons)
  }
}

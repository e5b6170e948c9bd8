import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'

const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false

/** Cells from a spreadsheet come as text and as a picture, and the text is what was meant. */
function isText(clipboard: DataTransfer): boolean {
  return clipboard.types.includes('text/html') && clipboard.getData('text/plain') !== ''
}

/**
 * Takes the files that are dropped or pasted anywhere in the window, unless a dialog covers
 * `place`. Says whether some are being dragged over it.
 */
export function useIncomingFiles(
  place: Readonly<Ref<HTMLElement | null>>,
  take: (files: File[]) => unknown,
) {
  const isDragging = ref(false)

  function isInFront(): boolean {
    const dialog = [...document.querySelectorAll('[role=dialog][data-state=open]')].at(-1)
    return dialog?.contains(place.value) ?? true
  }

  function accept(event: Event, { files }: DataTransfer): void {
    if (files.length === 0 || !isInFront()) return
    event.preventDefault()
    take([...files])
  }

  useEventListener(document, 'dragover', (event) => {
    isDragging.value = hasFiles(event) && isInFront()
    if (isDragging.value) event.preventDefault()
  })
  useEventListener(document, 'dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) isDragging.value = false
  })
  useEventListener(document, 'drop', (event) => {
    isDragging.value = false
    if (event.dataTransfer) accept(event, event.dataTransfer)
  })
  useEventListener(document, 'paste', (event) => {
    if (event.clipboardData && !isText(event.clipboardData)) accept(event, event.clipboardData)
  })
  return isDragging
}

import { computed, ref, shallowRef } from 'vue'
import type { Attachment } from '#shared/attachments/attachment'
import { OPAQUE } from '#shared/attachments/file-type'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { saveFile } from '../../ui/save-file'

const NO_CONNECTION = ['needs-connection', 'unreachable']

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** An attachment's bytes, from wherever the core has them. */
export function useFileContent(file: Attachment, messageId: string | undefined) {
  const core = useCore()
  /** Set once an image has been loaded. */
  const imageUrl = ref<string>()
  const isLoading = ref(false)
  const problems = shallowRef<readonly Problem[]>([])

  async function read(): Promise<string | undefined> {
    if (isLoading.value) return undefined
    isLoading.value = true
    try {
      const data = await core.command('attachments.read', { id: file.id, messageId })
      problems.value = []
      return data
    } catch (error) {
      problems.value = problemsOf(error)
      return undefined
    } finally {
      isLoading.value = false
    }
  }

  async function loadImage(): Promise<void> {
    const data = imageUrl.value ? undefined : await read()
    if (data) imageUrl.value = `data:${file.type};base64,${data}`
  }

  async function save(): Promise<void> {
    const data = await read()
    if (data) saveFile(file.name, new Blob([bytesOf(data)], { type: OPAQUE }))
  }

  const isOffline = computed(() => problems.value.some(({ code }) => NO_CONNECTION.includes(code)))
  return { imageUrl, isLoading, problems, isOffline, loadImage, save }
}

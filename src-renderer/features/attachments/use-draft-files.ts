import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { requireSendableSize } from '#shared/attachments/attachment'
import { problemsOf, refusal, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = ({ target }) => {
      const url = typeof target?.result === 'string' ? target.result : ''
      resolve(url.slice(url.lastIndexOf(',') + 1))
    }
    reader.onerror = () => {
      const params = { path: file.name, reason: reader.error?.message ?? '' }
      reject(refusal('file-unreadable', { params }))
    }
    reader.readAsDataURL(file)
  })
}

/** The files of a draft. The core sends them with the mutation that clears it. */
export function useDraftFiles(draftKey: string) {
  const core = useCore()
  const { data, untilFresh } = useQuery('attachments.ofDraft', { draftKey })
  const list = computed(() => data.value ?? [])
  const problems = shallowRef<readonly Problem[]>([])
  const beingAdded = ref(0)

  // What was not attached is no news once the rest has been sent.
  watch(
    () => list.value.length,
    (count) => count === 0 && (problems.value = []),
  )

  /** Each reason is given once, although many files may be one too many. */
  function fail(error: unknown): void {
    const all = [...problems.value, ...problemsOf(error)]
    problems.value = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]
  }

  async function store(file: File): Promise<void> {
    requireSendableSize(file)
    await core.command('attachments.add', { draftKey, name: file.name, data: await base64Of(file) })
  }

  /** One file that is refused does not keep out the others. */
  async function add(files: readonly File[]): Promise<void> {
    problems.value = []
    beingAdded.value++
    for (const file of files) await store(file).catch(fail)
    await untilFresh()
    beingAdded.value--
  }

  function remove(id: string): Promise<void> {
    problems.value = []
    return core.command('attachments.remove', { id }).catch(fail)
  }

  return reactive({
    list,
    problems,
    /** A message sent now would leave without them. */
    isAdding: computed(() => beingAdded.value > 0),
    add,
    remove,
  })
}

export type DraftFiles = ReturnType<typeof useDraftFiles>

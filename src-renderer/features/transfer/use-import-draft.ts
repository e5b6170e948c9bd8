import { computed, onScopeDispose, reactive, shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { CHUNK_SIZE, type Choices, type Preview } from '#shared/transfer/api'
import { takesManyColumns, type Field, type ImportKind } from '#shared/transfer/vocabulary'
import { useCore } from '../../bridge/core'

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () =>
      resolve(typeof reader.result === 'string' ? reader.result.replace(/^.*,/, '') : '')
    reader.onerror = () => reject(reader.error ?? new Error())
    reader.readAsDataURL(blob)
  })
}

/** One picked file, from its upload until its import starts. Leaving it takes it off the server. */
export function useImportDraft(kind: ImportKind, file: File) {
  const core = useCore()
  const sent = shallowRef(0)
  const choices = shallowRef<Choices>({})
  const preview = shallowRef<Preview>()
  const problems = shallowRef<readonly Problem[]>([])
  const isBusy = shallowRef(false)
  const leaving = new AbortController()
  let id: string | undefined
  let isStarted = false

  function discard(): void {
    // If this does not arrive, the server removes the file after a day.
    if (id && !isStarted) core.call('imports.remove', { id }).catch(() => undefined)
  }

  /** Goes on from the last chunk that arrived. */
  async function upload(): Promise<string> {
    id ??= (await core.call('imports.create', { kind, name: file.name, size: file.size })).id
    while (sent.value < file.size) {
      leaving.signal.throwIfAborted()
      const chunk = file.slice(sent.value, sent.value + CHUNK_SIZE)
      const position = sent.value / CHUNK_SIZE
      await core.command('transfer.sendChunk', { id, position, data: await base64Of(chunk) })
      sent.value += chunk.size
    }
    return id
  }

  async function attempt(work: () => Promise<void>): Promise<void> {
    isBusy.value = true
    try {
      await work()
      problems.value = []
    } catch (error) {
      problems.value = problemsOf(error)
    }
    isBusy.value = false
    if (leaving.signal.aborted) discard()
  }

  /** One at a time, since the server imports by the preview that it made last. */
  async function refresh(): Promise<void> {
    if (isBusy.value) return
    const asked = choices.value
    await attempt(async () => {
      preview.value = await core.call('imports.preview', { id: await upload(), ...asked })
    })
    if (choices.value !== asked) await refresh()
  }

  function choose(changes: Choices): Promise<void> {
    choices.value = { ...choices.value, ...changes }
    return refresh()
  }

  function map(name: string, field: Field): Promise<void> {
    const others = (choices.value.columns ?? []).filter(
      (other) => other.name !== name && (other.field !== field || takesManyColumns(field)),
    )
    return choose({ columns: [...others, { name, field }] })
  }

  async function start(): Promise<boolean> {
    await attempt(async () => {
      await core.call('imports.start', { id: await upload() })
      isStarted = true
    })
    return isStarted
  }

  const canStart = computed(() => {
    if (!preview.value || isBusy.value || problems.value.length > 0) return false
    const { total, problems: missing, ambiguous_date, date_order } = preview.value
    return total > 0 && missing.length === 0 && (!ambiguous_date || date_order !== null)
  })

  onScopeDispose(() => {
    leaving.abort()
    if (!isBusy.value) discard()
  })
  void refresh()
  return reactive({
    sent,
    choices,
    preview,
    problems,
    isBusy,
    canStart,
    refresh,
    choose,
    map,
    start,
  })
}

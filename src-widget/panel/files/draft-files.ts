import { FILES_PER_MESSAGE, SIZE_LIMIT, SIZE_LIMIT_MB } from '../../attaching'
import { fieldOf, textOf } from '../../fields'
import { newUuid } from '../draft-form'
import { Problem } from '../problem'
import type { Context } from '../view'

export interface DraftFile {
  readonly id: string
  readonly name: string
  readonly size: number
  readonly isUploaded: boolean
}

/** A file that the server does not have yet. Unlike its draft, it does not survive a reload. */
export interface Upload {
  readonly file: File
  sent: number
  /** Missing once it has failed. */
  running?: Promise<void>
  /** That of the form that shows it now. */
  onChange: () => void
}

function parse(json: string): DraftFile[] {
  const stored: unknown = JSON.parse(json || '[]')
  return (Array.isArray(stored) ? stored : []).map((entry: unknown) => ({
    id: textOf(entry, 'id'),
    name: textOf(entry, 'name'),
    size: Number(textOf(entry, 'size')),
    isUploaded: fieldOf(entry, 'isUploaded') === true,
  }))
}

function problemWith({ name, size }: File, count: number): Problem | undefined {
  if (size === 0) return new Problem('attachment-empty', { name })
  if (size > SIZE_LIMIT) return new Problem('attachment-too-large', { name, limit: SIZE_LIMIT_MB })
  if (count < FILES_PER_MESSAGE) return undefined
  return new Problem('too-many-attachments', { limit: FILES_PER_MESSAGE })
}

/** A file is uploaded as soon as it is chosen, so that the draft has only to keep its id. */
export function draftFiles({ api, loader }: Context, draftName: string, onChange: () => void) {
  const { drafts } = loader
  const { uploads } = api
  const list = () => parse(drafts.get(draftName))

  function save(files: readonly DraftFile[]): void {
    drafts.set(draftName, files.length > 0 ? JSON.stringify(files) : '')
    onChange()
  }

  async function send(id: string, upload: Upload): Promise<void> {
    // It may be removed meanwhile, or go with its user.
    const isWanted = () => list().some((file) => file.id === id)
    try {
      for await (upload.sent of api.upload(id, upload.file)) {
        if (!isWanted()) break
        upload.onChange()
      }
      uploads.delete(id)
      save(list().map((file) => (file.id === id ? { ...file, isUploaded: true } : file)))
    } catch (error) {
      if (isWanted()) throw error
    } finally {
      upload.running = undefined
      upload.onChange()
    }
  }

  async function finish({ id, name, isUploaded }: DraftFile): Promise<void> {
    const upload = uploads.get(id)
    if (!upload && !isUploaded) throw new Problem('attachment-lost', { name })
    if (!upload) return
    upload.running ??= send(id, upload)
    onChange()
    await upload.running
  }

  /** One after another, so that a slow line gets each chunk through in time. */
  async function uploadAll(): Promise<void> {
    for (let next; (next = list().find(({ isUploaded }) => !isUploaded));) await finish(next)
  }

  for (const { id } of list()) {
    const upload = uploads.get(id)
    if (upload) upload.onChange = onChange
  }

  return {
    list,

    /** One file that is refused does not keep out the others. */
    add(files: readonly File[]): Promise<void> {
      let refusal: Problem | undefined
      for (const file of files) {
        const problem = problemWith(file, list().length)
        refusal ??= problem
        if (problem) continue
        const id = newUuid()
        uploads.set(id, { file, sent: 0, onChange })
        save([...list(), { id, name: file.name, size: file.size, isUploaded: false }])
      }
      return Promise.all([refusal && Promise.reject(refusal), uploadAll()]).then(() => undefined)
    },

    remove(ids: readonly string[]): void {
      for (const id of ids) uploads.delete(id)
      save(list().filter(({ id }) => !ids.includes(id)))
    },

    /** Waits for the uploads, and tries again those that failed. */
    async ids(): Promise<string[]> {
      await uploadAll()
      return list().map(({ id }) => id)
    },
  }
}

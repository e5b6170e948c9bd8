import { requireRoomForFile, requireSendableSize } from '#shared/attachments/attachment'
import type { attachmentCommands, attachmentQueries } from '#shared/attachments/bridge'
import { chunkCount } from '#shared/attachments/limits'
import { chunkSchema } from '#shared/attachments/transfer'
import { refusal } from '#shared/problems/problem'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import type { Workspace } from '../workspace'

function requireListed({ cache }: Workspace, id: string, messageId: string) {
  // The user may have signed out while the server was answering.
  const message = cache.db.open ? cache.rows.get('message', messageId) : undefined
  const file = message?.attachments.find((attachment) => attachment.id === id)
  if (!file) throw refusal('attachment-not-found')
  return file
}

async function download(workspace: Workspace, id: string, messageId: string): Promise<Buffer> {
  const { size } = requireListed(workspace, id, messageId)
  const chunks: Buffer[] = []
  for (let position = 0; position < chunkCount(size); position++) {
    const { data } = await workspace.askServer(chunkSchema, `attachments/${id}/chunks/${position}`)
    // What has been erased in the meantime must not come back into the cache.
    requireListed(workspace, id, messageId)
    chunks.push(Buffer.from(data, 'base64'))
  }
  const bytes = Buffer.concat(chunks)
  workspace.cache.openedFiles.keep(id, messageId, bytes)
  return bytes
}

export const attachmentQueryHandlers: QueryHandlers<typeof attachmentQueries> = {
  'attachments.ofDraft': {
    reads: ['drafts'],
    run: ({ session }, { draftKey }) => session.workspace().outbox.files.ofDraft(draftKey),
  },
  'attachments.upload': {
    reads: ['uploads'],
    run: ({ session }, { mutationId }) => session.workspace().uploads.stateOf(mutationId),
  },
}

export const attachmentCommandHandlers: CommandHandlers<typeof attachmentCommands> = {
  'attachments.add'({ session }, { draftKey, name, data }) {
    const { files } = session.workspace().outbox
    const bytes = Buffer.from(data, 'base64')
    requireSendableSize({ name, size: bytes.length })
    requireRoomForFile(files.ofDraft(draftKey).length)
    files.add(draftKey, name, bytes)
  },

  'attachments.remove': ({ session }, { id }) => session.workspace().outbox.files.remove(id),

  async 'attachments.read'({ session }, { id, messageId = '' }) {
    const workspace = session.workspace()
    const local = workspace.outbox.files.read(id) ?? workspace.cache.openedFiles.read(id)
    return (local ?? (await download(workspace, id, messageId))).toString('base64')
  },
}

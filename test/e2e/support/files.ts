/** Drops or pastes a file on an element, as the system would. */
export function bring(target, how, { name, bytes }) {
  return target.evaluate(
    (element, [kind, fileName, content]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(content)], fileName))
      const options = { bubbles: true, cancelable: true, composed: true }
      element.dispatchEvent(
        kind === 'drop'
          ? new DragEvent('drop', { ...options, dataTransfer: transfer })
          : new ClipboardEvent('paste', { ...options, clipboardData: transfer }),
      )
    },
    [how, name, [...Buffer.from(bytes)]],
  )
}

export async function pick(page, openPicker, { name, bytes }) {
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), openPicker()])
  await picker.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(bytes) })
}

export async function namesOnServer(server, ticket) {
  const { messages } = await server.readTicket(ticket)
  return messages.flatMap(({ attachments }) => attachments.map(({ name }) => name))
}

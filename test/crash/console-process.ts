// A console's core in a process of its own, which answers the calls that its parent sends.
import { openCore } from '../../src-main/core/core'
import { fileKeychain } from '../../src-main/threads/file-keychain'

const host = {
  keychain: fileKeychain,
  embedded: { hasLocalCompany: () => false },
  report: (error) => process.send({ bug: error.code ?? error.stack }),
}
const { api } = openCore({ directory: process.argv[2], host, clock: Date.now })

process.on('message', async ({ id, kind, name, args }) => {
  const result = await api[kind](name, args)
  process.send({ id, answer: kind === 'query' ? result.answer : result })
})

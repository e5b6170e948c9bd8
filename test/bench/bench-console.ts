import { valueOf } from '#shared/problems/answer'
import { openCore } from '../../src-main/core/core'
import { fileKeychain } from '../../src-main/threads/file-keychain'

/** A real core, driven without a window. */
export function benchConsole(directory) {
  const host = { keychain: fileKeychain, report: console.error }
  const core = openCore({ directory, host, clock: Date.now })
  const query = async (name, args = null) => valueOf((await core.api.query(name, args)).answer)
  let onChange
  core.serve({ send: () => onChange?.(), onMessage() {} })

  return {
    query,
    command: async (name, args) => valueOf(await core.api.command(name, args)),
    page: (filter, limit = 50) => query('tickets.page', { filter, offset: 0, limit }),
    /** Checks again with each change, as a live query does. */
    async until(condition) {
      for (;;) {
        const changed = new Promise((resolve) => (onChange = resolve))
        if (await condition()) return
        await changed
      }
    },
    close: () => core.close(),
  }
}

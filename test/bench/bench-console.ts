import { join } from 'node:path'
import { valueOf } from '#shared/problems/answer'
import { openCore } from '../../src-main/core/core'
import { fileKeychain } from '../../src-main/threads/file-keychain'

/** Lends `use` a real core on a data folder, driven without a window. */
export async function withConsole(data, use) {
  const host = { keychain: fileKeychain, report: console.error }
  const core = openCore({ directory: join(data, 'console'), host, clock: Date.now })
  const query = async (name, args = null) => valueOf((await core.api.query(name, args)).answer)
  let onChange
  core.serve({ send: () => onChange?.(), onMessage() {} })

  try {
    return await use({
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
    })
  } finally {
    core.close()
  }
}

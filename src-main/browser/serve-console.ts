import { join } from 'node:path'
import { createTranslator } from '#shared/i18n/translate'
import { fileKeychain } from '../threads/file-keychain'
import { startCore } from '../threads/start-core'
import { openInBrowser } from './open-in-browser'
import { startWebHost } from './web-host'

function crash(error: unknown): never {
  console.error(error)
  process.exit(1)
}

/** The console for machines without Electron: the same core and renderer, in a browser's tab. */
export async function serveConsole(dataDirectory: string, stopped: Promise<void>): Promise<void> {
  const t = createTranslator()
  const core = startCore({ dataDirectory, keychain: fileKeychain, onCrash: crash })
  await core.opened
  const host = await startWebHost({
    core,
    t,
    rendererDirectory: join(import.meta.dirname, '../renderer'),
    onNewLink: (url) => process.stderr.write(`${t('cli.console.again', { url })}\n`),
  })
  process.stdout.write(`${t('cli.console.open', { url: host.link })}\n`)
  if (process.stdout.isTTY) {
    await openInBrowser(host.link, dataDirectory).catch(() => {
      process.stderr.write(`${t('cli.console.noBrowser')}\n`)
    })
  }
  await stopped
  await host.close()
  await core.stop()
}

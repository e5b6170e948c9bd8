import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Notification } from 'electron'
import log from 'electron-log/main'
import { createTranslator } from '#shared/i18n/translate'

const CHECK_EVERY_MS = 6 * 60 * 60 * 1000

/** electron-builder writes this file only into an app that was built with a feed. */
const hasFeed = () => existsSync(join(process.resourcesPath, 'app-update.yml'))

function announce(version: string, language: string): void {
  const t = createTranslator(language)
  new Notification({
    title: t('updates.ready', { version }),
    body: t('updates.whenYouQuit'),
    silent: true,
  }).show()
}

/**
 * Downloads new versions in the background. Only the user knows whether a half-filled form matters,
 * so the app never restarts by itself: the installer runs after they quit and the core has closed.
 */
export async function startUpdates(language: () => string): Promise<void> {
  if (!hasFeed() || process.env.DESKHAND_UPDATES === 'off') return
  const { autoUpdater } = (await import('electron-updater')).default
  autoUpdater.logger = log
  autoUpdater.autoInstallOnAppQuit = true
  autoUpdater.disableWebInstaller = true

  let announced: string | undefined
  autoUpdater.on('update-downloaded', ({ version }) => {
    if (version !== announced) announce(version, language())
    announced = version
  })

  async function check(): Promise<void> {
    try {
      const result = await autoUpdater.checkForUpdates()
      await result?.downloadPromise
    } catch {
      // The updater has logged the reason. Being offline is normal, and the next check tries again.
    }
  }
  setInterval(() => void check(), CHECK_EVERY_MS)
  await check()
}

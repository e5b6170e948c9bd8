import { once } from 'node:events'
import {
  createReadStream,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { basename, join } from 'node:path'
import { chromium, expect } from '@playwright/test'
import { screenOf } from '../e2e/support/screen'
import { isRoot, run, test as base, userEnv } from './machine'

const COMMAND = '/usr/bin/deskhand-desktop'
const RESOURCES = '/opt/Deskhand/resources'
const MAINTAINER = 'The packaging test'
const NEXT_VERSION = '99.0.0'

const installed = (field) => run('dpkg-query', ['-Wf', `\${${field}}`, 'deskhand']).catch(() => '')

const test = base.extend({
  /** Serves a folder. It lacks electron-builder's tools, so as their mirror it forces the fallback. */
  async feed({ folder }, use) {
    const files = join(folder, 'feed')
    mkdirSync(files)
    const server = createServer((request, response) => {
      const file = join(files, basename(request.url.split('?')[0]))
      if (existsSync(file)) createReadStream(file).pipe(response)
      else response.writeHead(404).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    await use({ files, url: `http://127.0.0.1:${server.address().port}/` })
    server.close()
  },

  /** Builds and installs the package, and gives the settings that it was built with. */
  async built({ folder, feed }, use) {
    const whose = await installed('Maintainer')
    expect(['', MAINTAINER], 'a real installation would be replaced').toContain(whose)
    const output = join(folder, 'dist')
    const env = {
      ...process.env,
      DESKHAND_DIST: output,
      DESKHAND_MAINTAINER: MAINTAINER,
      DESKHAND_UPDATE_FEED: feed.url,
      DPKG_DEB_COMPRESSOR_TYPE: 'none',
      ELECTRON_BUILDER_CACHE: join(folder, 'builder-cache'),
      ELECTRON_BUILDER_BINARIES_MIRROR: feed.url,
      ELECTRON_BUILDER_BINARIES_ALLOW_HTTP: 'true',
    }
    await run(process.execPath, ['packaging/dist.js'], { env })
    const deb = readdirSync(output).find((name) => name.endsWith('.deb'))
    await run('dpkg', ['--force-unsafe-io', '--install', join(output, deb)])
    await use(env)
    await run('dpkg', ['--purge', 'deskhand'])
    expect([COMMAND, RESOURCES].filter(existsSync)).toEqual([])
  },
})

/** A real package of a later version. It holds no app, which keeps it small. */
async function publishNextVersion(folder, feed, env) {
  const app = join(folder, 'next')
  mkdirSync(app)
  writeFileSync(join(app, 'chrome-sandbox'), '')
  const script = `import('./packaging/deb.js').then((deb) => deb.buildDeb(...process.argv.slice(1)))`
  await run(process.execPath, ['-e', script, app, feed.files, NEXT_VERSION], { env })
}

async function expectOnlyWhatRuns() {
  const listing = await run('npx', ['--no-install', 'asar', 'list', join(RESOURCES, 'app.asar')])
  const paths = listing.split('\n')
  const within = (folder) => paths.filter((path) => new RegExp(`^${folder}/[^/]+$`).test(path))
  const names = (folder) =>
    within(folder)
      .map((path) => basename(path))
      .sort()
  expect(names('')).toEqual(['LICENSE', 'node_modules', 'out', 'package.json', 'resources'])
  expect(names('/node_modules')).toEqual(['better-sqlite3'])
  expect(names('/node_modules/better-sqlite3/prebuilds')).toEqual([`linux-${process.arch}.node`])
}

test.skip(!isRoot, 'Installing a package, and its update, needs root')

test('the installed .deb triages a ticket, and updates itself only once it is quit', async ({
  folder,
  feed,
  built,
  start,
}) => {
  await expectOnlyWhatRuns()
  const entry = readFileSync('/usr/share/applications/deskhand-desktop.desktop', 'utf8')
  expect(entry).toContain('MimeType=x-scheme-handler/deskhand;')
  await publishNextVersion(folder, feed, built)

  const data = join(folder, 'data')
  const app = start(COMMAND, ['--no-sandbox', '--remote-debugging-port=0'], {
    ...userEnv(data),
    XDG_CACHE_HOME: join(folder, 'cache'),
    XDG_CONFIG_HOME: join(folder, 'config'),
    // Without the release fuses, this would start a bare Node instead of the app.
    ELECTRON_RUN_AS_NODE: '1',
  })
  // The fuses also lock out Playwright's Electron driver.
  const debugging = await chromium.connectOverCDP(await app.prints(/ws:\S+(?=\s)/))
  const [context] = debugging.contexts()
  const desk = screenOf(context.pages()[0] ?? (await context.waitForEvent('page')))
  desk.page.setDefaultTimeout(120_000)
  await desk.page.setViewportSize({ width: 1440, height: 900 })
  await desk.page.getByRole('button', { name: 'Explore with demo data' }).click()
  await desk.upToDate()
  await desk.rows.first().click()
  await desk.send('Sent from the installed app')
  await expect(desk.thread).toContainText('Sent from the installed app')
  const label = desk.button('complex', desk.details)
  const wasOn = await label.getAttribute('aria-pressed')
  await label.click()
  await expect(label).not.toHaveAttribute('aria-pressed', wasOn)
  await desk.upToDate()

  await desk.reply.fill('Half a thought')
  const log = () => readFileSync(join(data, 'logs/desktop.log'), 'utf8')
  await expect.poll(log).toContain(`${NEXT_VERSION} has been downloaded`)
  expect(await installed('Version')).not.toBe(NEXT_VERSION)
  await expect(desk.reply).toHaveValue('Half a thought')

  app.child.kill('SIGTERM')
  expect(await app.exited).toEqual([0, null])
  expect(await installed('Version')).toBe(NEXT_VERSION)
})

import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, expect } from '@playwright/test'
import { chromiumPath } from '../e2e/support/hosts'
import { ROOT } from '../e2e/support/processes'
import { OWNER, screenOf } from '../e2e/support/screen'
import { isRoot, run, test, userEnv } from './machine'

const sources = {
  /** A repository of the files as they are now, committed or not. */
  async 'a git URL'(folder) {
    const repository = join(folder, 'deskhand.git')
    const git = (...args) => run('git', ['--git-dir', repository, '--work-tree', ROOT, ...args])
    await run('git', ['init', '--bare', repository])
    appendFileSync(join(repository, 'info/exclude'), 'node_modules\n')
    await git('add', '--all')
    await git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test')
    return `git+${pathToFileURL(repository)}`
  },
  async 'npm pack'(folder) {
    const args = ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder]
    return join(folder, await run('npm', args))
  },
}

/** A `BROWSER` that notes what it was asked to open. */
function notingBrowser(folder) {
  const program = join(folder, 'browser')
  const note = `${program}.txt`
  writeFileSync(program, '#!/bin/sh\nprintf %s "$1" >"$0.txt"\n', { mode: 0o755 })
  return { program, opened: () => (existsSync(note) ? readFileSync(note, 'utf8') : '') }
}

for (const [name, makeSource] of Object.entries(sources)) {
  test(`installed from ${name}, deskhand serves a company and opens its console`, async ({
    folder,
    start,
  }) => {
    const env = userEnv(join(folder, 'server'))
    const prefix = join(folder, 'global')
    const install = ['install', '--global', '--prefix', prefix, '--prefer-offline', '--no-audit']
    await run('npm', [...install, await makeSource(folder)], { cwd: folder, env })
    const files = readdirSync(join(prefix, 'lib/node_modules/deskhand')).sort()
    expect(files).toEqual(['LICENSE', 'README.md', 'bin', 'node_modules', 'out', 'package.json'])

    const deskhand = join(prefix, 'bin/deskhand')
    await run(deskhand, ['setup', '--name', 'Acme', '--email', OWNER], { cwd: folder, env })
    const server = start(deskhand, ['serve', '--port', '0'], env)
    const url = await server.prints(/http:\/\/127\.0\.0\.1:\d+/)

    // Only in a terminal does it open a browser, and `script` gives it one.
    const browser = notingBrowser(folder)
    const terminal = start('script', ['-qec', `exec "${deskhand}"`, '/dev/null'], {
      ...userEnv(join(folder, 'console')),
      BROWSER: browser.program,
    })
    await expect.poll(browser.opened).toMatch(/\.html$/)
    const chrome = await chromium.launch({
      executablePath: chromiumPath(),
      chromiumSandbox: !isRoot,
    })
    const desk = screenOf(await chrome.newPage({ viewport: { width: 1440, height: 900 } }))
    desk.page.setDefaultTimeout(60_000)
    await desk.page.goto(pathToFileURL(browser.opened()).href, { waitUntil: 'commit' })
    await desk.connect(url)
    await expect(desk.page.getByText('No tickets yet')).toBeVisible()
    await chrome.close()

    const CTRL_C = '\x03'
    terminal.child.stdin.write(CTRL_C)
    server.child.kill('SIGTERM')
    expect(await terminal.exited).toEqual([0, null])
    expect(await server.exited).toEqual([0, null])
  })
}

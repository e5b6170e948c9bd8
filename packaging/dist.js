import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import config from '../electron-builder.config.js'
import { buildDeb } from './deb.js'

const BUILDER = createRequire(import.meta.url).resolve('electron-builder/cli.js')
const args = process.argv.slice(2)

/** CI passes an unset secret as "", which electron-builder would take for a certificate's path. */
const env = Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== ''))

/** @param {string[]} choices */
function electronBuilder(...choices) {
  const command = [BUILDER, '--config', 'electron-builder.config.js', '--publish', 'never']
  const { status } = spawnSync(process.execPath, [...command, ...choices], {
    env,
    stdio: 'inherit',
  })
  return status === 0
}

/** In two steps, so that the app is whole even if the installers' tools cannot be downloaded. */
async function buildForLinux() {
  if (!electronBuilder('--linux', 'dir')) return false
  const { output } = config.directories
  const app = join(output, `linux${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked`)
  if (electronBuilder('--linux', '--prepackaged', app)) return true

  console.error('\nelectron-builder could not make its installers. Making the .deb with dpkg-deb.')
  console.log(`Built ${await buildDeb(app, output)}`)
  return true
}

if (config.electronDist) {
  console.error(`Packaging the Electron in ${config.electronDist}, not an official download.`)
}
const hasFallback = process.platform === 'linux' && args.length === 0
const isBuilt = hasFallback ? await buildForLinux() : electronBuilder(...args)
process.exitCode = isBuilt ? 0 : 1

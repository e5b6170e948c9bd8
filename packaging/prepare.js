import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { repairGlobalInstall } from './global-from-git.js'

/*
 * `prepare` is the one script that npm runs for both `npm pack` and an install from git, so the
 * build belongs here. But npm also runs it whenever it installs this project's own dependencies:
 * in a checkout, where `npm start` builds anyway, and in its clone of a git URL, just before it
 * runs it again to pack.
 */
const { npm_command: command = '', npm_config_local_prefix: project } = process.env
const installsDependencies = ['ci', 'install'].includes(command) && project === process.cwd()

/** @param {string} args */
const npm = (args) => execSync(`npm ${args}`, { stdio: 'inherit' })

if (!installsDependencies) {
  if (!existsSync('node_modules/electron-vite')) {
    npm('ci --global=false --location=project --include=dev --no-audit --no-fund')
  }
  npm('run -s build -- --logLevel error')
  repairGlobalInstall()
}

import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'

/** The folders in node_modules that the installed command needs. */
function runtimePackages() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  return Object.keys(packages).filter((path) => path && !packages[path].dev && existsSync(path))
}

/**
 * For `npm install --global <git URL>`, npm 11 and older pass `--global` on to the install that
 * should fetch the build tools (https://github.com/npm/cli/issues/8440). That one replaces the
 * half-installed package with a link to the temporary clone, which is about to be deleted. This
 * puts back a real folder with its dependencies, for npm to unpack the package into.
 */
export function repairGlobalInstall() {
  const clone = realpathSync('.')
  const prefix = process.env.npm_config_global_prefix
  // A link to somebody's checkout is meant to stay.
  if (!prefix || !basename(clone).startsWith('git-clone')) return
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/deskhand')
  if (!existsSync(installed) || realpathSync(installed) !== clone) return

  unlinkSync(installed)
  mkdirSync(installed)
  for (const path of runtimePackages()) {
    cpSync(path, join(installed, path), { recursive: true, verbatimSymlinks: true })
  }
}

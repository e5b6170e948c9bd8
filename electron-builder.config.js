import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { updateFeed } from './packaging/update-feed.js'

const { env } = process

/** @param {'darwin' | 'linux' | 'win32'} platform */
const filesFor = (platform) => [
  'out/**',
  'resources/icons/*.png',
  'LICENSE',
  // The command line and the browser host belong to the npm package.
  '!out/main/{cli,serve-console-*}.js',
  // Electron brings its own Node, and nothing is compiled on the user's machine.
  '!**/node_modules/{node,node-addon-api,node-bin-*,node-{linux,darwin,win}-*}{,/**}',
  '!**/node_modules/better-sqlite3/{deps,src}{,/**}',
  `!**/node_modules/better-sqlite3/prebuilds/!(${platform}-\${arch}.node)`,
]

/** The `electron` package's own setting, for machines that cannot download it. */
function localElectron() {
  const electronDist = env.ELECTRON_OVERRIDE_DIST_PATH
  if (!electronDist) return {}
  const electronVersion = readFileSync(join(electronDist, 'version'), 'utf8').trim()
  return { electronDist, electronVersion }
}

/**
 * Signing and notarising need nothing here: electron-builder does both when their variables are
 * set. docs/install.md lists them.
 * @satisfies {import('electron-builder').Configuration}
 */
const config = {
  appId: 'app.deskhand.console',
  productName: 'Deskhand',
  icon: 'resources/icons/deskhand.png',
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'packaging', output: env.DESKHAND_DIST || 'dist' },
  protocols: [{ name: 'Deskhand link', schemes: ['deskhand'] }],
  publish: updateFeed(env.DESKHAND_UPDATE_FEED),
  detectUpdateChannel: false,
  ...localElectron(),

  npmRebuild: false,
  asarUnpack: '**/*.node',
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Setting a fuse breaks Electron's signature, and Apple silicon runs nothing unsigned.
    resetAdHocDarwinSignature: true,
  },

  win: { files: filesFor('win32'), target: 'nsis' },
  // electron-builder registers `protocols` on macOS and Linux only.
  nsis: { include: 'packaging/protocol.nsh' },

  mac: {
    files: filesFor('darwin'),
    // Users download the dmg, and the updater the zip.
    target: [
      { target: 'dmg', arch: ['x64', 'arm64'] },
      { target: 'zip', arch: ['x64', 'arm64'] },
    ],
    category: 'public.app-category.business',
  },

  linux: {
    files: filesFor('linux'),
    target: ['AppImage', 'deb'],
    // `deskhand` is the npm package's command, and one machine may have both.
    executableName: 'deskhand-desktop',
    category: 'Office',
    synopsis: 'Console for support and product feedback',
    maintainer: env.DESKHAND_MAINTAINER || 'The Deskhand contributors',
  },
  deb: {
    artifactName: '${name}_${version}_${arch}.${ext}',
    packageCategory: 'net',
    depends: [
      'libasound2t64 | libasound2',
      'libgbm1',
      'libgtk-3-0t64 | libgtk-3-0',
      'libnotify4',
      'libnss3',
      'libsecret-1-0',
      'xdg-utils',
    ],
  },
}

export default config

import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmod, cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import config from '../electron-builder.config.js'
import manifest from '../package.json' with { type: 'json' }

const { productName, protocols, linux, deb } = config
const { executableName } = linux
/** As in electron-builder's own .deb, so that either package can upgrade the other. */
const HOME = `/opt/${productName}`

/** @param {string} program @param {string[]} args */
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim()

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${productName}
Comment=${manifest.description}
Exec=${HOME}/${executableName} %U
Icon=${executableName}
Terminal=false
Categories=${linux.category};
StartupWMClass=${executableName}
MimeType=${protocols.flatMap(({ schemes }) => schemes.map((name) => `x-scheme-handler/${name};`)).join('')}
`

/** @param {{ version: string, architecture: string, kilobytes: number }} facts */
const control = ({ version, architecture, kilobytes }) => `Package: ${manifest.name}
Version: ${version.replaceAll('-', '~')}
Architecture: ${architecture}
Maintainer: ${linux.maintainer}
Installed-Size: ${kilobytes}
Depends: ${deb.depends.join(', ')}
Section: ${deb.packageCategory}
Priority: optional
Description: ${linux.synopsis}
 ${manifest.description}.
`

/** @param {string} path @param {string} text */
async function write(path, text) {
  await mkdir(dirname(path), { recursive: true })
  await writeFile(path, text)
}

/** @param {string} root @param {string} app */
async function layOut(root, app) {
  const icons = join(root, 'usr/share/icons/hicolor')
  await cp(app, join(root, HOME), { recursive: true })
  await cp(config.icon, join(icons, `512x512/apps/${executableName}.png`))
  await cp('resources/icons/deskhand.svg', join(icons, `scalable/apps/${executableName}.svg`))
  await cp('LICENSE', join(root, `usr/share/doc/${manifest.name}/copyright`))
  await write(join(root, `usr/share/applications/${executableName}.desktop`), DESKTOP_ENTRY)
  // Tells electron-updater to fetch a .deb, not an AppImage.
  await write(join(root, HOME, 'resources/package-type'), 'deb')
  await mkdir(join(root, 'usr/bin'))
  await symlink(`${HOME}/${executableName}`, join(root, 'usr/bin', executableName))

  // Whatever the builder's umask, every user can run the app and none can change it.
  run('chmod', '-R', 'u=rwX,go=rX', root)
  // Chromium's sandbox falls back on this where user namespaces are restricted, as in Ubuntu 24.04.
  await chmod(join(root, HOME, 'chrome-sandbox'), 0o4755)
}

/** @param {string} file @param {string} version */
async function writeFeedEntry(file, version) {
  const bytes = await readFile(file)
  const sha512 = createHash('sha512').update(bytes).digest('base64')
  const entry = { version, files: [{ url: basename(file), sha512, size: bytes.length }] }
  const name = `latest-linux${process.arch === 'x64' ? '' : `-${process.arch}`}.yml`
  // JSON is YAML too.
  await write(join(dirname(file), name), JSON.stringify(entry, null, 2))
}

/**
 * Makes a .deb of the unpacked app with the system's own tools, and gives its path.
 * @param {string} app
 * @param {string} output
 */
export async function buildDeb(app, output, version = manifest.version) {
  const architecture = run('dpkg', '--print-architecture')
  const file = join(output, `${manifest.name}_${version}_${architecture}.deb`)
  const root = await mkdtemp(join(output, 'deb-'))
  try {
    await layOut(root, app)
    const kilobytes = Number.parseInt(run('du', '-sk', root))
    await write(join(root, 'DEBIAN/control'), control({ version, architecture, kilobytes }))
    await chmod(join(root, 'DEBIAN'), 0o755)
    run('dpkg-deb', '--root-owner-group', '--build', root, file)
  } finally {
    await rm(root, { recursive: true })
  }
  if (config.publish) await writeFeedEntry(file, version)
  return file
}

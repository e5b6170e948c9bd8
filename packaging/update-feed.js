const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']

/**
 * The feed that is built into the app. Whoever can answer in its name can install a program on
 * every user's machine, so plain HTTP is only for trying it out locally.
 * @param {string | undefined} url
 * @returns {{ provider: 'generic', url: string } | null} `null` keeps electron-builder from
 *   making up a feed from the git remote.
 */
export function updateFeed(url) {
  if (!url) return null
  const { protocol, hostname = '' } = URL.parse(url) ?? {}
  if (protocol === 'https:' || (protocol === 'http:' && LOOPBACK.includes(hostname))) {
    return { provider: 'generic', url }
  }
  throw new Error(`DESKHAND_UPDATE_FEED must be an https:// address, and it is "${url}".`)
}

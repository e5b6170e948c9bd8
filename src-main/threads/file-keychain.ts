import type { Keychain } from '../core/host'

const PREFIX = 'plain:'

/** Where the system has no keychain, the token's only guard is its file's mode. */
export const fileKeychain: Keychain = {
  protection: 'file',
  seal: (token) => Promise.resolve(PREFIX + token),
  unseal: (sealed) =>
    Promise.resolve(sealed.startsWith(PREFIX) ? sealed.slice(PREFIX.length) : null),
}

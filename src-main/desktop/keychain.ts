/* eslint-disable @typescript-eslint/no-deprecated -- Electron 33, on which the tests run, lacks the
   asynchronous forms of safeStorage */
import { safeStorage } from 'electron'
import type { Keychain } from '../core/host'
import { fileKeychain } from '../threads/file-keychain'

const PREFIX = 'sealed:'

/** On Linux, the `basic_text` backend encrypts with a key that everybody knows. */
function hasRealKeychain(): boolean {
  if (!safeStorage.isEncryptionAvailable()) return false
  return process.platform !== 'linux' || safeStorage.getSelectedStorageBackend() !== 'basic_text'
}

function decrypt(sealed: string): string | null {
  try {
    return safeStorage.decryptString(Buffer.from(sealed.slice(PREFIX.length), 'base64'))
  } catch (error) {
    // The keychain was reset, or access was denied. The console then asks for the password.
    console.error(error)
    return null
  }
}

export function systemKeychain(): Keychain {
  if (!hasRealKeychain()) return fileKeychain
  return {
    protection: 'keychain',
    seal: (token) => Promise.resolve(PREFIX + safeStorage.encryptString(token).toString('base64')),
    unseal: async (sealed) =>
      sealed.startsWith(PREFIX) ? decrypt(sealed) : fileKeychain.unseal(sealed),
  }
}

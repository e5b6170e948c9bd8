import { createHash, createPublicKey } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'

const LEAST_BITS = 2048

function canonicalPem(text: string): string {
  // Node would derive the public half, and nobody would learn that the secret had been handed out.
  if (text.includes('PRIVATE KEY')) return ''
  try {
    // An environment file often has a key on one line, with its line ends written out.
    const key = createPublicKey(text.replaceAll('\\n', '\n').trim())
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0
    if (key.asymmetricKeyType !== 'rsa' || bits < LEAST_BITS) return ''
    return key.export({ type: 'spki', format: 'pem' }).toString()
  } catch {
    // Node has no other way to say that this is not a key.
    return ''
  }
}

export const publicKeyField = z.string().overwrite(canonicalPem).min(1, 'invalid-public-key')

export function fingerprintOf(pem: string): string {
  const der = createPublicKey(pem).export({ type: 'spki', format: 'der' })
  return createHash('sha256').update(der).digest('hex').slice(0, 16)
}

/** `name` is what an error calls the file. */
export function readKeyFile(path: string, name = path): string {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    if (!(error instanceof Error)) throw error
    const code = Reflect.get(error, 'code') === 'ENOENT' ? 'file-not-found' : 'file-unreadable'
    throw refusal(code, { params: { path: name, reason: error.message } })
  }
}

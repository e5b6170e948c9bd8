import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

interface Cost {
  readonly N: number
  readonly r: number
  readonly p: number
}

/** One of OWASP's equivalent settings: 32 MiB for each check. Each hash records its own. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 }
const KEY_LENGTH = 32

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r }
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose accents.
    scrypt(password.normalize('NFKC'), salt, KEY_LENGTH, options, (error, key) => {
      if (error) reject(error)
      else resolve(key)
    })
  })
}

async function hashAt(cost: Cost, password: string): Promise<string> {
  const salt = randomBytes(16)
  const key = await derive(password, salt, cost)
  return ['scrypt', cost.N, cost.r, cost.p, salt.toString('hex'), key.toString('hex')].join('$')
}

export function hashPassword(password: string): Promise<string> {
  return hashAt(COST, password)
}

/** Nobody can guess 96 random bits, however fast each guess is, so checking them need not be slow. */
export async function randomPassword(): Promise<{ password: string; hash: string }> {
  const password = randomBytes(12).toString('hex')
  return { password, hash: await hashAt({ N: 2 ** 10, r: 8, p: 1 }, password) }
}

/** Stands for a user who cannot sign in by password. */
export const NO_PASSWORD = ''

/** Without a hash it does the same work, so that the time taken gives no account away. */
export async function verifyPassword(password: string, hash = NO_PASSWORD): Promise<boolean> {
  const [, N, r, p, salt, key] = hash.split('$')
  if (!salt || !key) return hashPassword(password).then(() => false)
  const cost = { N: Number(N), r: Number(r), p: Number(p) }
  const derived = await derive(password, Buffer.from(salt, 'hex'), cost)
  return timingSafeEqual(derived, Buffer.from(key, 'hex'))
}

import { writeFileSync } from 'node:fs'

const TYPES = { string: 2, uint16: 5, map: 7 }
const control = (type, size) => Buffer.from([(TYPES[type] << 5) | size])

/** Short strings, small numbers and maps, which is all that these records need. */
function encode(value) {
  if (typeof value === 'number') return Buffer.from([...control('uint16', 1), value])
  if (typeof value === 'string') {
    return Buffer.concat([control('string', Buffer.byteLength(value)), Buffer.from(value)])
  }
  const entries = Object.entries(value)
  return Buffer.concat([control('map', entries.length), ...entries.flat().map(encode)])
}

/** Writes an IPv4 database that knows one network: the addresses that begin with `octets`. */
export function writeMmdb(path, octets, country, city) {
  const bits = octets.flatMap((octet) => [...octet.toString(2).padStart(8, '0')].map(Number))
  const nodes = bits.length
  const tree = Buffer.alloc(nodes * 6)
  bits.forEach((bit, node) => {
    // The number of nodes stands for "not found", and 16 more for the first record.
    tree.writeUIntBE(node + 1 < nodes ? node + 1 : nodes + 16, node * 6 + bit * 3, 3)
    tree.writeUIntBE(nodes, node * 6 + (1 - bit) * 3, 3)
  })
  const record = encode({ country: { iso_code: country }, city: { names: { en: city } } })
  const marker = Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1')
  const metadata = encode({ node_count: nodes, record_size: 24, ip_version: 4, build_epoch: 0 })
  writeFileSync(path, Buffer.concat([tree, Buffer.alloc(16), record, marker, metadata]))
}

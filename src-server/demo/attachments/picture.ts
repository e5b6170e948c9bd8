import { crc32, deflateSync } from 'node:zlib'

type Box = readonly [left: number, top: number, width: number, height: number, color: string]

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')
/** Eight bits for each of red, green and blue, and no interlacing. */
const TRUE_COLOR = Buffer.from([8, 2, 0, 0, 0])

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

function section(name: string, ...parts: Buffer[]): Buffer {
  const named = Buffer.concat([Buffer.from(name), ...parts])
  return Buffer.concat([word(named.length - name.length), named, word(crc32(named))])
}

/** A PNG of rectangles, the later above the earlier. A color is six hexadecimal digits. */
export function pictureOf(width: number, height: number, boxes: readonly Box[]): Buffer {
  // Each row begins with the number of its filter, which is none.
  const rowLength = 1 + width * 3
  const pixels = Buffer.alloc(rowLength * height)
  for (const [left, top, boxWidth, boxHeight, color] of boxes) {
    for (let row = top; row < top + boxHeight; row++) {
      const start = row * rowLength + 1 + left * 3
      pixels.fill(color, start, start + boxWidth * 3, 'hex')
    }
  }
  return Buffer.concat([
    SIGNATURE,
    section('IHDR', word(width), word(height), TRUE_COLOR),
    section('IDAT', deflateSync(pixels)),
    section('IEND'),
  ])
}

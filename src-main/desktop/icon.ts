import { join } from 'node:path'
import { nativeImage, type NativeImage } from 'electron'

export const ICON_FILE = join(import.meta.dirname, '../../resources/icons/deskhand.png')

/** Drawn at twice the size of a tray's icon, for dense screens. */
const SIDE = 32
const BITMAP = { width: SIDE, height: SIDE, scaleFactor: 2 }
/** Blue, green, red, alpha. */
const RED = [0x35, 0x3b, 0xe0, 0xff]

/** Paints a dot into the top right corner. */
function withDot(pixels: Buffer, radius: number): NativeImage {
  for (let at = 0; at < SIDE * SIDE; at++) {
    const [x, y] = [(at % SIDE) + 0.5, Math.floor(at / SIDE) + 0.5]
    if (Math.hypot(x - (SIDE - radius), y - radius) <= radius) pixels.set(RED, at * RED.length)
  }
  return nativeImage.createFromBitmap(pixels, BITMAP)
}

export function drawIcons() {
  const small = nativeImage.createFromPath(ICON_FILE).resize({ width: SIDE, height: SIDE })
  return {
    calm: nativeImage.createFromBitmap(small.toBitmap(), BITMAP),
    waiting: withDot(small.toBitmap(), SIDE / 4),
    dot: withDot(Buffer.alloc(SIDE * SIDE * RED.length), SIDE / 3),
  }
}

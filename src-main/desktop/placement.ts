import type { Rectangle } from 'electron'

const USUAL_SIZE = { width: 1440, height: 900 }

const within = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(value, most))

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}

/**
 * Where the window opens: wholly on the screen that showed most of it, or in the middle of the
 * primary one if that screen is gone.
 */
export function placeWindow(
  last: Rectangle | null,
  primary: Rectangle,
  screens: readonly Rectangle[],
): Rectangle {
  const shown = (screen: Rectangle) => (last ? overlap(last, screen) : 0)
  const screen = screens.reduce((best, one) => (shown(one) > shown(best) ? one : best), primary)
  const width = Math.min((last ?? USUAL_SIZE).width, screen.width)
  const height = Math.min((last ?? USUAL_SIZE).height, screen.height)
  const right = screen.x + screen.width - width
  const bottom = screen.y + screen.height - height
  const middle = { x: Math.round((screen.x + right) / 2), y: Math.round((screen.y + bottom) / 2) }
  const { x, y } = last && shown(screen) > 0 ? last : middle
  return { x: within(x, screen.x, right), y: within(y, screen.y, bottom), width, height }
}

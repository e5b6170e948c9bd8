/** Most browsers also name those that they descend from, so the descendants come first. */
const BROWSERS = [
  ['Edge', /Edg(?:A|iOS)?\/(\d+)/],
  ['Opera', /OPR\/(\d+)/],
  ['Samsung Internet', /SamsungBrowser\/(\d+)/],
  ['Firefox', /(?:Firefox|FxiOS)\/(\d+)/],
  ['Chrome', /(?:Chrome|CriOS)\/(\d+)/],
  ['Safari', /Version\/(\d+).*Safari/],
] as const

const SYSTEMS = [
  ['iOS', /iPhone|iPad/],
  ['Android', /Android/],
  ['Windows', /Windows/],
  ['macOS', /Macintosh/],
  ['ChromeOS', /CrOS/],
  ['Linux', /Linux/],
] as const

/** "Firefox 143, macOS". An unknown browser is shown as it described itself. */
export function browserOf(userAgent: string): string {
  const browser = BROWSERS.find(([, pattern]) => pattern.test(userAgent))
  if (!browser) return userAgent
  const [name, pattern] = browser
  const system = SYSTEMS.find(([, mark]) => mark.test(userAgent))?.[0]
  return [`${name} ${pattern.exec(userAgent)?.[1] ?? ''}`, system].filter(Boolean).join(', ')
}

/** A contact's browser can claim any address. Only that of a web page becomes a link. */
export function pageLinkOf(url: string): string | undefined {
  const page = URL.canParse(url) ? new URL(url) : undefined
  return page && ['http:', 'https:'].includes(page.protocol) ? page.href : undefined
}

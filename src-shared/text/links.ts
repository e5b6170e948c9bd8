const PROTOCOLS = ['http:', 'https:', 'mailto:']

/** Any other scheme could start a program or open a file on the agent's computer. */
export function isOutsideLink(url: string): boolean {
  return URL.canParse(url) && PROTOCOLS.includes(new URL(url).protocol)
}

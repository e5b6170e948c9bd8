interface ConsoleAgent {
  readonly version: string
  readonly system: string
  readonly host: string
}

const CONSOLE_AGENT = /^Deskhand\/(\S+) \(([^;)]+); ([^)]*)\)$/

/** A header holds only ASCII, and the punctuation that is replaced here separates the parts. */
const plain = (text: string) => text.replace(/[^ -~]|[();]/g, '_').slice(0, 100)

/** The User-Agent of a console's requests. */
export function writeConsoleAgent({ version, system, host }: ConsoleAgent): string {
  return `Deskhand/${version} (${plain(system)}; ${plain(host)})`
}

export function readConsoleAgent(userAgent: string): ConsoleAgent | undefined {
  const [, version, system, host = ''] = CONSOLE_AGENT.exec(userAgent) ?? []
  return version && system ? { version, system, host } : undefined
}

import Bowser from 'bowser'
import { readConsoleAgent } from '#shared/origin/console-agent'
import { deviceTypes, type Device } from '#shared/origin/device'

const UNKNOWN: Device = { type: 'unknown', name: null, system: null, browser: null }

/** Every browser begins with Mozilla, and other programs with their own name. */
const PROGRAM = /^(?!Mozilla\/|Opera\/)([\w.-]+)(?:\/([\w.]+))?/

function joined(...parts: (string | undefined)[]): string | null {
  return parts.filter(Boolean).join(' ') || null
}

function describeBrowser(userAgent: string): Device {
  const { platform, os, browser } = Bowser.parse(userAgent)
  const type = platform.type === 'bot' ? 'program' : platform.type
  return {
    type: deviceTypes.find((known) => known === type) ?? 'unknown',
    name: platform.model ? joined(platform.vendor, platform.model) : null,
    // On a computer, browsers give the same old version of the system whatever it is.
    system: joined(os.name, type === 'desktop' ? undefined : os.version),
    browser: joined(browser.name, browser.version?.split('.')[0]),
  }
}

/** What a client says of itself. Nothing proves it. */
export function describeDevice(userAgent: string | null): Device {
  if (!userAgent) return UNKNOWN
  const agent = readConsoleAgent(userAgent)
  if (agent) {
    const { host, system, version } = agent
    return { type: 'desktop', name: joined(host), system, browser: joined('Deskhand', version) }
  }
  const [, program, version] = PROGRAM.exec(userAgent) ?? []
  if (program) return { ...UNKNOWN, type: 'program', browser: joined(program, version) }
  return describeBrowser(userAgent)
}

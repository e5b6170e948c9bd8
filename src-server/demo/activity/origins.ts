import type { Device } from '#shared/origin/device'
import { cycle } from '../random'

const OFFICES = [
  { country: 'DE', city: 'Berlin', name: 'office-01', system: 'macOS' },
  { country: 'GB', city: 'Leeds', name: 'studio', system: 'Windows' },
  { country: 'PL', city: 'Kraków', name: 'thinkpad', system: 'Linux' },
  { country: 'FR', city: 'Lyon', name: 'portable', system: 'macOS' },
  { country: 'PT', city: 'Porto', name: 'escritorio', system: 'Windows' },
  { country: 'JP', city: 'Osaka', name: 'air', system: 'macOS' },
]

const BROWSERS: readonly Device[] = [
  { type: 'desktop', name: null, system: 'Windows', browser: 'Chrome 131' },
  { type: 'mobile', name: 'Apple iPhone', system: 'iOS 18.1', browser: 'Safari 18' },
  { type: 'desktop', name: null, system: 'macOS', browser: 'Firefox 133' },
]

// The addresses are from the ranges that are set aside for documentation.

export function originOfMember(index: number) {
  const { country, city, name, system } = cycle(OFFICES, index)
  const device: Device = { type: 'desktop', name, system, browser: 'Deskhand' }
  return { address: `192.0.2.${10 + index}`, placement: 'place', country, city, device } as const
}

export function originOfCustomer(seed: number, country: string | null) {
  const placement = country ? 'place' : 'unknown'
  const address = `198.51.100.${(seed % 250) + 1}`
  return { address, placement, country, device: cycle(BROWSERS, seed) } as const
}

export const STRANGER = {
  address: '203.0.113.77',
  country: 'NL',
  city: 'Amsterdam',
  device: { type: 'program', name: null, system: null, browser: 'curl 8.5.0' },
} as const

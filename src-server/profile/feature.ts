import type { Feature } from '../feature'

export const profile: Feature = {}

import type { Feature } from '../feature'

export const team: Feature = {}

import type { Feature } from '../feature'

export const statistics: Feature = {}

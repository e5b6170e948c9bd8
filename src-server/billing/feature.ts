import type { Feature } from '../feature'

export const billing: Feature = {}

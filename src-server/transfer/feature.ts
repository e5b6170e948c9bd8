import type { Feature } from '../feature'

export const transfer: Feature = {}

import type { Feature } from '../feature'

export const companies: Feature = {}

import type { Feature } from '../feature'

export const customers: Feature = {}

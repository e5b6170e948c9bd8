import type { Feature } from '../feature'

export const activity: Feature = {}

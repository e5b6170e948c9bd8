import type { Feature } from '../feature'

export const widget: Feature = {}

import type { Feature } from '../feature'

export const publicPages: Feature = {}

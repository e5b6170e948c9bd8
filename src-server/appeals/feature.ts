import type { Feature } from '../feature'

export const appeals: Feature = {}

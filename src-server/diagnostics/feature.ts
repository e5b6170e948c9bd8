import type { Feature } from '../feature'

export const diagnostics: Feature = {}

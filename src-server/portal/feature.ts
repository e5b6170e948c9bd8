import type { Feature } from '../feature'

export const portal: Feature = {}

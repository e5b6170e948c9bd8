import type { Feature } from '../../feature'

export const notices: Feature = {}

import type { Feature } from '../feature'

export const operatorsDesk: Feature = {}

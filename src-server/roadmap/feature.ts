import type { Feature } from '../feature'

export const roadmap: Feature = {}

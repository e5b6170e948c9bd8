import type { Feature } from '../../feature'

export const contactInbox: Feature = {}

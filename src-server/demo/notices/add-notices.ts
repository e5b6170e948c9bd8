import type { DemoPart } from '../scene'

export const addNotices: DemoPart = () => Promise.resolve()

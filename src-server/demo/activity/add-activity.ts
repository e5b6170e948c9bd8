import type { DemoPart } from '../scene'

export const addActivity: DemoPart = () => Promise.resolve()

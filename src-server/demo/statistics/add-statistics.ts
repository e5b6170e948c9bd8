import type { DemoPart } from '../scene'

export const addStatistics: DemoPart = () => Promise.resolve()

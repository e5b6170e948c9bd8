import type { DemoPart } from '../scene'

export const addVotes: DemoPart = () => Promise.resolve()

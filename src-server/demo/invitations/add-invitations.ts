import type { DemoPart } from '../scene'

export const addInvitations: DemoPart = () => Promise.resolve()

import type { ShowcasePart } from '../scene'

export const addUsers: ShowcasePart = () => Promise.resolve()

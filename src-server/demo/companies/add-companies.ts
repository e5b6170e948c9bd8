import type { ShowcasePart } from '../scene'

export const addCompanies: ShowcasePart = () => Promise.resolve()

import type { Feature } from '../feature'
import { appealRoutes } from './routes'
import { tellOperators } from './tell-operators'

export const appeals: Feature = { routes: appealRoutes, subscribers: [tellOperators] }

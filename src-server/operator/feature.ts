import type { Feature } from '../feature'
import { userRoutes } from './routes'

export const operatorsDesk: Feature = { routes: userRoutes }

import { runSeeds } from './runs'

runSeeds((seed) => seed % 2 === 0)

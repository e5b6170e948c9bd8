import englishQueue from './stories/english-queue.json'
import englishStock from './stories/english-stock.json'
import { storyFileSchema, type Story } from './story'

const files = [englishQueue, englishStock]

/** All of them are invented, as are the people and firms in them. */
export const stories: readonly Story[] = files.flatMap((file) => {
  const { market, stories } = storyFileSchema.parse(file)
  return stories.map((story) => ({ ...story, market }))
})

import american from './stories/american.json'
import chinese from './stories/chinese.json'
import englishAccounts from './stories/english-accounts.json'
import englishOrders from './stories/english-orders.json'
import englishQueue from './stories/english-queue.json'
import englishRoadmap from './stories/english-roadmap.json'
import englishStock from './stories/english-stock.json'
import french from './stories/french.json'
import german from './stories/german.json'
import japanese from './stories/japanese.json'
import polish from './stories/polish.json'
import portuguese from './stories/portuguese.json'
import spanish from './stories/spanish.json'
import ukrainian from './stories/ukrainian.json'
import { storyFileSchema, type Story } from './story'

const files = [
  american,
  chinese,
  englishAccounts,
  englishOrders,
  englishQueue,
  englishRoadmap,
  englishStock,
  french,
  german,
  japanese,
  polish,
  portuguese,
  spanish,
  ukrainian,
]

/** All of them are invented, as are the people and firms in them. */
export const stories: readonly Story[] = files.flatMap((file) => {
  const { market, stories } = storyFileSchema.parse(file)
  return stories.map((story) => ({ ...story, market }))
})

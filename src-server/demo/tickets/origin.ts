import type { Ticket } from '#shared/tickets/ticket'
import { cycle } from '../random'
import type { Story } from './story'

/** The page on which a bug is met, by a word of its report. */
const PAGES = [
  [/invoice|VAT|tax/i, 'invoices'],
  [/stock|count|scan|barcode/i, 'stock'],
  [/report|export/i, 'reports'],
  [/order|deliver/i, 'orders'],
] as const

const BROWSERS = [
  {
    userAgent:
      'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
    viewport: '1920x945',
  },
  {
    userAgent:
      'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:143.0) Gecko/20100101 Firefox/143.0',
    viewport: '1440x789',
  },
  {
    userAgent:
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1',
    viewport: '393x659',
  },
]

/** Bugs and ideas come through the widget, and questions by every way that there is. */
export function originOf(story: Story, seed: number): Pick<Ticket, 'source' | 'context'> {
  const { title, tags, turns } = story
  if (turns[0]?.[0] === 'agent') return { source: 'console', context: null }
  if (tags.includes('bug_report')) {
    const page = PAGES.find(([words]) => words.test(title))?.[1] ?? 'dashboard'
    const url = `https://app.tallyloft.example/${page}`
    return { source: 'widget', context: { url, ...cycle(BROWSERS, seed) } }
  }
  if (tags.includes('feature_request')) return { source: 'widget', context: null }
  return { source: cycle(['portal', 'widget', 'portal', 'api'] as const, seed), context: null }
}

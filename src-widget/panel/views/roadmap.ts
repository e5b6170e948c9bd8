import type { RoadmapAnswer } from '#shared/customers/api'
import { button, element, icon } from '../../dom'
import { outlines } from '../icons'
import { emptyState, outsideLink } from '../parts'
import { remote } from '../remote'
import type { Context, View } from '../view'
import { cardRow } from './card'

/** Shipped is last, since it is the longest and has nothing to vote for. */
const lanes = ['now', 'next', 'ideas', 'shipped'] as const

export function roadmapView(context: Context): View {
  const { t, api, loader } = context

  function suggestFeature(): void {
    loader.drafts.set('ticket.kind', 'feature')
    context.go({ name: 'suggest' })
  }

  function render(roadmap: RoadmapAnswer): HTMLElement[] {
    const filled = lanes.filter((lane) => roadmap[lane].length > 0)
    if (filled.length === 0)
      return [emptyState(outlines.map, t('roadmap.empty'), t('roadmap.emptyHint'))]
    return filled.map((lane) =>
      element(
        'section',
        { 'aria-label': t(`lanes.${lane}`) },
        element('h2', { class: `lane ${lane}` }, t(`lanes.${lane}`)),
        element('ul', {}, ...roadmap[lane].map((card) => cardRow(context, card))),
      ),
    )
  }

  const footer = element(
    'footer',
    {},
    button({ class: 'quiet' }, suggestFeature, icon(outlines.feature), t('roadmap.suggest')),
    outsideLink(`${loader.apiHost()}/roadmap`, 'quiet', t('roadmap.whole'), icon(outlines.outside)),
  )
  return { parts: [remote(context, api.roadmap, render).region, footer] }
}

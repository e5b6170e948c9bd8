import { element, icon } from '../../dom'
import { outlines } from '../icons'
import { backBar, outsideLink, serverHtml } from '../parts'
import { remote } from '../remote'
import type { Context, View } from '../view'
import { updateFacts } from './updates'

/** Opening an update is what marks it read. */
export function updateView(context: Context, id: number): View {
  const { t, api, loader } = context
  const { region } = remote(
    context,
    () => api.readUpdate(id),
    (update) => [
      element(
        'article',
        {},
        updateFacts(context, update),
        element(
          'div',
          { lang: update.locale },
          element('h2', { dir: 'auto' }, update.title),
          serverHtml(update.content ?? ''),
        ),
        update.action_url &&
          outsideLink(update.action_url, 'primary', t('updates.action'), icon(outlines.outside)),
      ),
    ],
    () => loader.poll(),
  )
  return { parts: [backBar(context, t('updates.all'), { name: 'updates' }), region] }
}

import type { ComposerMode } from '#shared/tickets/drafts'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { entryOf } from '../../../ui/shortcuts'

interface Field {
  readonly mode: ComposerMode
  readonly isReady: () => boolean
  readonly send: (andResolve: boolean) => unknown
  readonly begin: (sign: '/' | '@') => void
}

/** The field takes these keys itself, so they reach the palette by this way. */
export function offerWriting({ mode, isReady, send, begin }: Field): void {
  const t = useText()
  const isReply = mode === 'reply'
  offerActions(() =>
    (
      [
        { name: 'send', applies: isReady(), run: () => send(false) },
        { name: 'sendAndResolve', applies: isReady() && isReply, run: () => send(true) },
        { name: 'savedReply', applies: true, run: () => begin('/') },
        { name: 'mention', applies: !isReply, run: () => begin('@') },
      ] as const
    )
      .filter(({ applies }) => applies)
      .map(({ name, run }) => ({ ...entryOf(t, name), run })),
  )
}

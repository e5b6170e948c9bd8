import { computed, reactive, ref } from 'vue'
import type { Broadcast } from '#shared/notifications/broadcast'
import { audienceMistakes, scheduleMistakes, wordingMistakes } from '#shared/notifications/mistakes'
import type { Problem } from '#shared/problems/problem'
import { useFormats } from '../../../i18n/use-formats'
import { useDesk } from '../../companies/desk'

/** What stands in the way of sending a draft, by section. */
export function useMistakes(broadcast: () => Broadcast) {
  const desk = useDesk()
  const formats = useFormats()
  /** Set by the first attempt to send, before which a missing title is no mistake. */
  const isChecked = ref(false)
  /** The ends of the schedule that are only partly filled in. */
  const unfinished = reactive(new Set<string>())
  const ofDraft = (find: (draft: Broadcast) => Problem[]) =>
    computed(() => (broadcast().sentAt === null ? find(broadcast()) : []))

  const wording = ofDraft((draft) => (isChecked.value ? wordingMistakes(draft) : []))
  const audience = ofDraft((draft) =>
    audienceMistakes(draft, (name) => desk.segments.find(({ identifier }) => identifier === name)),
  )
  const schedule = ofDraft((draft) => [
    ...[...unfinished].map((field) => ({ code: 'unfinished-time', field })),
    ...scheduleMistakes(draft, formats.value.now()),
  ])
  const exist = computed(() => [wording, audience, schedule].some(({ value }) => value.length > 0))
  return reactive({ isChecked, unfinished, wording, audience, schedule, exist })
}

import { computed, onScopeDispose, reactive, ref, shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useProblemText } from '../../i18n/text'
import { useDesk } from '../companies/desk'

/** The state of one control that asks for translations: whether it waits, and why it failed. */
export function useTranslator() {
  const desk = useDesk()
  const describe = useProblemText()
  const isWorking = ref(false)
  const problems = shallowRef<readonly Problem[]>([])
  let isOpen = true
  onScopeDispose(() => (isOpen = false))

  /** One step that fails does not stop the next. A click while they run starts nothing. */
  async function run(...steps: (() => Promise<void>)[]): Promise<void> {
    if (isWorking.value) return
    isWorking.value = true
    problems.value = []
    for (const step of steps) {
      await step().catch((error: unknown) => {
        problems.value = [...problems.value, ...problemsOf(error)]
      })
    }
    isWorking.value = false
  }

  return reactive({
    run,
    isWorking,
    isAllowed: computed(() => desk.can('translation.use')),
    /** A screen that has closed no longer knows what its fields hold, so it must not write. */
    isOpen: () => isOpen,
    failure: computed(() => [...new Set(problems.value.map((one) => describe([one])))].join(' ')),
    dismiss: () => (problems.value = []),
  })
}

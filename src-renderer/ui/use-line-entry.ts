import { ref } from 'vue'
import { useToasts } from './toasts'

/** A field that empties as its line is added. If that is refused, the line comes back. */
export function useLineEntry(action: (line: string) => Promise<unknown>) {
  const toasts = useToasts()
  const text = ref('')

  async function add(): Promise<void> {
    const typed = text.value
    text.value = ''
    if (!(await toasts.attempt(action(typed)))) text.value = typed + text.value
  }

  return { text, add }
}

import { computed, type Ref } from 'vue'

/** Turns true with `source`, and stays so. A popup that was never opened need not be set up. */
export function useOnceTrue(source: Readonly<Ref<boolean>>) {
  return computed<boolean>((before = false) => before || source.value)
}

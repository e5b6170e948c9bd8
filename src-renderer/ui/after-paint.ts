import { onMounted, shallowRef, watch } from 'vue'

export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work))
}

/** Follows a value one frame behind, for what need not delay that frame. Undefined at first. */
export function useAfterPaint<Value>(source: () => Value) {
  const painted = shallowRef<Value>()
  const follow = () => afterPaint(() => (painted.value = source()))
  onMounted(follow)
  watch(source, follow)
  return painted
}

import { computed, onMounted, onScopeDispose, ref } from 'vue'
import { afterPaint } from '../../../ui/after-paint'

/** Enough to fill a window, and quick enough to draw between two keys. */
const STEP = 24

/** A long list shows its end at once, and grows towards its beginning frame by frame. */
export function useEndFirst<Item>(items: () => readonly Item[], isNeededWhole: boolean) {
  const left = ref(isNeededWhole ? 0 : Math.max(0, items().length - STEP))
  const isGrowing = ref(left.value > 0)

  function grow(): void {
    isGrowing.value = left.value > 0
    left.value = Math.max(0, left.value - STEP / 2)
    if (isGrowing.value) afterPaint(grow)
  }
  onMounted(() => isGrowing.value && afterPaint(grow))
  onScopeDispose(() => (left.value = 0))

  return { shown: computed(() => items().slice(left.value)), isGrowing }
}

import { onMounted, readonly, ref } from 'vue'

/** Turns true once the component has been on screen. */
export function useAfterFirstPaint() {
  const isPainted = ref(false)
  onMounted(() => requestAnimationFrame(() => setTimeout(() => (isPainted.value = true))))
  return readonly(isPainted)
}

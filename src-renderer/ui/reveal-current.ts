import { watch, type Ref } from 'vue'
import { useRoute } from 'vue-router'

/** Keeps the link to the open page in view, where there are more links than fit. */
export function useRevealCurrent(links: Readonly<Ref<HTMLElement | null>>): void {
  const route = useRoute()
  const reveal = () =>
    links.value
      ?.querySelector('[aria-current=page]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  watch([links, () => route.name], reveal, { flush: 'post' })
}

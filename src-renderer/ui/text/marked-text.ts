import { defineComponent, h } from 'vue'
import { useMarker } from './highlighting'

/** One line of someone's text. `bdi` keeps its direction from spilling over its neighbours. */
export const MarkedText = defineComponent(
  (props: { text: string }) => {
    const mark = useMarker()
    return () => h('bdi', mark(props.text))
  },
  { props: ['text'] },
)

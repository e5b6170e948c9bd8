import { defineComponent, h } from 'vue'
import { useMarker } from './highlighting'
import { renderMarkdown, renderPlain, type Dialect } from './render-text'

/** A message's body. */
export const RichText = defineComponent(
  (props: { text: string; markdown: boolean; dialect?: Dialect }) => {
    const mark = useMarker()
    return () =>
      h(
        'div',
        {
          dir: 'auto',
          class: props.markdown ? 'rich-text' : 'rich-text whitespace-pre-wrap *:mt-0',
        },
        props.markdown
          ? renderMarkdown(props.text, mark, props.dialect)
          : renderPlain(props.text, mark),
      )
  },
  {
    props: {
      text: { type: String, required: true },
      markdown: { type: Boolean, required: true },
      dialect: { type: Object, required: false },
    },
  },
)

import { element, type Child } from '../../dom'

interface Choice {
  readonly value: string
  readonly label: readonly Child[]
}

interface Choices {
  readonly legend: string
  readonly look: 'kinds' | 'segments' | 'pills'
  readonly choices: readonly Choice[]
  readonly chosen: readonly string[]
  readonly onChange: (chosen: string[]) => void
}

/** Native inputs under another look. Several pills can be chosen, and one of the others. */
export function choiceGroup({ legend, look, choices, chosen, onChange }: Choices): HTMLElement {
  const type = look === 'pills' ? 'checkbox' : 'radio'
  const labels = choices.map(({ value, label }) => {
    const input = element('input', { type, name: look, value, checked: chosen.includes(value) })
    return element('label', {}, input, ...label)
  })
  const group = element(
    'fieldset',
    { class: look },
    element('legend', {}, legend),
    element('div', {}, ...labels),
  )
  group.addEventListener('change', () => {
    onChange([...group.querySelectorAll<HTMLInputElement>(':checked')].map(({ value }) => value))
  })
  return group
}

import { html, type Content } from './markup'

/** A control with its label, and under it what is wrong with its value. */
export function labelledField(
  name: string,
  label: string,
  problem: string | undefined,
  control: (attributes: Content) => Content,
) {
  const attributes = [
    html`id="${name}" name="${name}" dir="auto"`,
    problem && html` aria-invalid="true" aria-describedby="${name}-problem" autofocus`,
  ]
  return html`<div class="field">
    <label for="${name}">${label}</label>
    ${control(attributes)}
    ${problem && html`<p class="problem" id="${name}-problem">${problem}</p>`}
  </div>`
}

/** A browser's own check for type="email" refuses addresses with accents. */
export const EMAIL_INPUT = html`inputmode="email" autocomplete="email" autocapitalize="none"
spellcheck="false"`

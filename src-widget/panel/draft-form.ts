import type { Drafts } from '../contract'
import { element } from '../dom'
import type { Context } from './view'

/** Version 7, which begins with the time, as the server's own ids do. */
export function newUuid(): string {
  const digit = (mark: string) => {
    const [random = 0] = crypto.getRandomValues(new Uint8Array(1))
    return (mark === 'x' ? random % 16 : 8 + (random % 4)).toString(16)
  }
  const time = Date.now().toString(16).padStart(12, '0')
  return `${time.slice(0, 8)}-${time.slice(8)}-7xxx-yxxx-xxxxxxxxxxxx`.replace(/[xy]/g, digit)
}

/** The id under which a draft is sent. It stays until the draft is gone, so a retry has it too. */
export function requestId(drafts: Drafts, name: string): string {
  if (!drafts.get(name)) drafts.set(name, newUuid())
  return drafts.get(name)
}

export function keptAsDraft<Field extends HTMLInputElement | HTMLTextAreaElement>(
  drafts: Drafts,
  name: string,
  field: Field,
): Field {
  field.value = drafts.get(name)
  field.addEventListener('input', () => drafts.set(name, field.value))
  return field
}

/**
 * Has the form call `send` on Enter, or Ctrl+Enter in a text area, and gives its button. Until that
 * ends the fields are read-only, since what was typed meanwhile would be cleared without being sent.
 */
export function sendsWith(
  { t, attempt }: Context,
  form: HTMLFormElement,
  send: () => Promise<void>,
): HTMLButtonElement {
  const submit = element(
    'button',
    { class: 'primary', 'aria-keyshortcuts': 'Control+Enter Meta+Enter' },
    t('panel.send'),
  )

  function setBusy(isBusy: boolean): void {
    // Not `disabled`, which would drop the focus.
    submit.ariaDisabled = String(isBusy)
    submit.textContent = isBusy ? t('panel.sending') : t('panel.send')
    for (const field of form.querySelectorAll<HTMLInputElement>('input, textarea'))
      field.readOnly = isBusy
  }

  form.noValidate = true
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    if (submit.ariaDisabled === 'true') return
    setBusy(true)
    void attempt(send).then(() => setBusy(false))
  })
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit()
  })
  return submit
}

/** As on the server, whose own constants would bring its schemas into the bundle. */
export const TITLE_LIMIT = 255

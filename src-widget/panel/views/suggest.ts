import { button, element, icon, present } from '../../dom'
import { solveCaptcha } from '../captcha'
import { keptAsDraft, sendsWith, TITLE_LIMIT } from '../draft-form'
import { fileTray, type FileTray } from '../files/file-tray'
import { outlines } from '../icons'
import { note, scrolling } from '../parts'
import { Problem } from '../problem'
import type { Context, View } from '../view'
import { similarRequests } from './similar'
import { bugOptions, captchaNotice, kindChoice, questionOptions } from './suggest-options'
import { clearTicket, kindIn, ticketIn } from './ticket-draft'

async function sendTicket(context: Context, files: FileTray): Promise<void> {
  const { api, loader, profile, locale, go } = context
  const draftId = ticketIn(loader.drafts).id
  const fileIds = await files.ids()
  // Read after the uploads, during which a public request may have been made a private one.
  const ticket = ticketIn(loader.drafts)
  const { hcaptcha_site_key: siteKey } = profile ?? (await api.profile())
  const token = siteKey ? await solveCaptcha(siteKey, locale) : undefined
  // The user may have changed during an upload or the challenge, and the draft has then gone with them.
  if (loader.drafts.get('ticket.id') !== draftId) return
  const { id } = await api.openTicket({ ...ticket, attachment_ids: fileIds, hcaptcha_token: token })
  files.remove(fileIds)
  // The form may have been opened again and typed in meanwhile. Sending that adds to this ticket.
  const { title, body } = ticketIn(loader.drafts)
  if (title !== ticket.title || body !== ticket.body) return
  clearTicket(loader.drafts)
  go({ name: 'conversation', id, from: 'suggest' })
}

function audienceNote({ t, profile, loader }: Context): HTMLElement {
  if (kindIn(loader.drafts) !== 'feature') return note(outlines.lock, t('suggest.private'))
  return note(
    outlines.globe,
    profile?.requests_need_approval ? t('suggest.publicOnceApproved') : t('suggest.public'),
  )
}

export function suggestView(context: Context): View {
  const { t, go, profile, loader } = context
  const { drafts } = loader
  const title = keptAsDraft(
    drafts,
    'ticket.title',
    element('input', { required: true, maxlength: TITLE_LIMIT, autocomplete: 'off', dir: 'auto' }),
  )
  const body = keptAsDraft(drafts, 'ticket.body', element('textarea', { rows: 4, dir: 'auto' }))
  const similar = element('div', { class: 'slot' })
  const options = element('div', { class: 'slot' })
  const audience = element('div', { id: 'audience' })
  const form = element('form', { class: 'view' })
  const files = fileTray(context, 'ticket.files', form)

  function paint(): void {
    const kind = kindIn(drafts)
    title.placeholder = t(`kinds.${kind}.title`)
    body.placeholder = t(`kinds.${kind}.body`)
    similar.replaceChildren(...(kind === 'feature' ? [similarRequests(context, title)] : []))
    const optionsOf = { bug: bugOptions, feature: () => [], question: questionOptions }
    options.replaceChildren(...present(optionsOf[kind](context)))
    audience.replaceChildren(audienceNote(context))
  }

  const submit = sendsWith(context, form, () => {
    title.ariaInvalid = String(!title.value.trim())
    if (title.value.trim()) return sendTicket(context, files)
    title.focus()
    throw new Problem('required')
  })
  submit.setAttribute('aria-describedby', audience.id)

  form.addEventListener('input', () => {
    title.ariaInvalid = null
    // Whoever empties the form starts another ticket, also if the last one did arrive.
    if (!title.value && !body.value) drafts.set('ticket.id', '')
  })

  const fields = element(
    'div',
    { class: 'fields' },
    kindChoice(context, paint),
    element('label', {}, t('suggest.title'), title),
    similar,
    element('label', {}, t('suggest.body'), body),
    files.tray,
    options,
    profile?.hcaptcha_site_key && captchaNotice(context),
  )
  form.append(
    scrolling(fields),
    element('footer', { class: 'sending' }, audience, files.picker, submit),
  )
  paint()

  const myTickets = button(
    { class: 'quiet' },
    () => go({ name: 'tickets' }),
    t('tickets.title'),
    icon(outlines.forward),
  )
  return {
    parts: [
      element('div', { class: 'bar' }, element('h2', {}, t('suggest.heading')), myTickets),
      form,
    ],
  }
}

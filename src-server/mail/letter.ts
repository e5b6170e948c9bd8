import { z } from 'zod'
import { createTranslator, type OwnMessages } from '#shared/i18n/translate'
import { createMarkdown } from '#shared/text/markdown'

/** All that a mail says. */
export const letterSchema = z.object({
  to: z.object({ name: z.string(), address: z.string() }),
  subject: z.string(),
  language: z.string(),
  text: z.string(),
  html: z.string(),
})

export type Letter = z.infer<typeof letterSchema>

export interface Draft extends Pick<Letter, 'to' | 'subject' | 'language'> {
  /** A line of plain text that comes before the body. */
  readonly lead?: string
  /** The same body twice, for the mail's two parts. */
  readonly body: { readonly text: string; readonly markdown: string }
  /** They are named, not enclosed. The action leads to them. */
  readonly attachments?: readonly { readonly name: string }[]
  readonly actionUrl?: string | null
  readonly actionLabel?: string
}

const markdown = createMarkdown()
const { escapeHtml } = markdown.utils

const PAGE_STYLE = 'font: 15px/1.5 system-ui, sans-serif; max-width: 40em'
const FOOTER_STYLE = 'color: #666a64; font-size: 13px'

export function writeLetter(draft: Draft, company: string, own: OwnMessages): Letter {
  const { to, subject, language, lead, body, actionUrl } = draft
  const t = createTranslator(language, own)
  const footer = t('mail.footer', { company })
  const action = draft.actionLabel ?? t('mail.action')
  const names = draft.attachments?.map(({ name }) => name).join(', ')
  const files = names && t('mail.attachments', { names })
  const text = [lead, body.text, files, actionUrl && `${action}: ${actionUrl}`, `-- \n${footer}`]
  const html = [
    `<!doctype html><html lang="${language}"><body><div dir="auto" style="${PAGE_STYLE}">`,
    lead && `<p>${escapeHtml(lead)}</p>`,
    markdown.render(body.markdown),
    files && `<p>${escapeHtml(files)}</p>`,
    actionUrl && `<p><a href="${escapeHtml(actionUrl)}">${escapeHtml(action)}</a></p>`,
    `<p style="${FOOTER_STYLE}">${escapeHtml(footer)}</p>`,
    '</div></body></html>',
  ]
  return {
    to,
    subject,
    language,
    text: `${text.filter(Boolean).join('\n\n')}\n`,
    html: html.filter(Boolean).join('\n'),
  }
}

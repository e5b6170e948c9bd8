import type { Problem, ProblemCode } from '#shared/problems/problem'
import { newRowId } from '#shared/sync/ids'
import { EMAIL_INPUT, labelledField } from '../../pages/field'
import { html, type Content } from '../../pages/markup'
import { callout } from '../../pages/parts'
import { linkTo, type Site } from '../../pages/site'
import type { Form } from '../forms'

/** Those that a contact can meet, in words for them. The usual ones are English, for programmers. */
const EXPLAINED = [
  'required',
  'too-long',
  'invalid-email',
  'too-many-attempts',
  'captcha-failed',
  'captcha-unavailable',
  'ticket-locked',
  'ticket-not-found',
  'unidentified',
  'attachment-empty',
  'attachment-too-large',
  'attachment-missing',
  'too-many-attachments',
  'uploads-full',
] as const satisfies ProblemCode[]

const TYPED_FIELDS = ['email', 'title', 'body'] as const

type TypedField = (typeof TYPED_FIELDS)[number]

function explain({ t }: Site, { code, params }: Problem): string {
  const known = EXPLAINED.find((explained) => explained === code)
  return t(`portal.problems.${known ?? 'other'}`, params)
}

/** The problems that belong to no field. `ticket` is the conversation that the form is part of. */
export function formProblems(site: Site, { problems }: Form, ticket?: string) {
  const signIn = html`<a href="${linkTo(site, '/help/sign-in', { ticket })}" target="_blank"
    >${site.t('portal.signInAgain')}</a
  >`
  return problems
    .filter(({ field }) => !TYPED_FIELDS.some((name) => name === field))
    .map((problem) =>
      callout('danger', 'alert', [
        explain(site, problem),
        ' ',
        problem.code === 'unidentified' && signIn,
      ]),
    )
}

/** Tells a form that is sent twice from two forms. A browser must not restore an earlier one's. */
export function formId({ values }: Form) {
  return html`<input
    type="hidden"
    name="form"
    value="${values.get('form') ?? newRowId()}"
    autocomplete="off"
  />`
}

function field(
  site: Site,
  { problems }: Form,
  name: TypedField,
  label: string,
  control: (attributes: Content) => Content,
) {
  const problem = problems.find((candidate) => candidate.field === name)
  return labelledField(name, label, problem && explain(site, problem), control)
}

export function lineField(site: Site, form: Form, name: 'email' | 'title', label: string) {
  const kind = name === 'email' && EMAIL_INPUT
  return field(
    site,
    form,
    name,
    label,
    (attributes) =>
      html`<input type="text" ${attributes} ${kind} value="${form.values.get(name)}" required />`,
  )
}

export function bodyField(site: Site, form: Form, label: string) {
  // A browser drops one line break after the tag, which must not be the text's own.
  const text = `\n${form.values.get('body') ?? ''}`
  // prettier-ignore
  return field(site, form, 'body', label, (attributes) =>
    html`<textarea ${attributes} rows="6">${text}</textarea>`)
}

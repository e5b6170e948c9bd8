import { describeProblem, type Problem, type ProblemCode } from '#shared/problems/problem'
import { EMAIL_INPUT, labelledField } from '../pages/field'
import { html, type Content } from '../pages/markup'
import { callout } from '../pages/parts'
import type { Reader } from '../pages/reader'
import type { Form } from '../portal/forms'

type Filling = Reader & { readonly form: Form }

const INPUTS = {
  name: html`type="text" autocomplete="name"`,
  email: html`type="text" ${EMAIL_INPUT}`,
  'new-password': html`type="password" autocomplete="new-password"`,
  'current-password': html`type="password" autocomplete="current-password"`,
}

interface Field {
  readonly name: string
  readonly label: string
  readonly kind: keyof typeof INPUTS
}

/** Those that have words for a page. Any other is told in the words of the API. */
const WORDED_AS_IN_PORTAL = [
  'required',
  'too-long',
  'invalid-email',
  'too-many-attempts',
] as const satisfies ProblemCode[]
const WORDED_HERE = [
  'too-short',
  'passwords-differ',
  'wrong-credentials',
  'link-expired',
  'registration-closed',
  'invitation-not-found',
  'invitation-expired',
] as const satisfies ProblemCode[]

export function explain({ t }: Reader, problem: Problem, label?: string): string {
  const inPortal = WORDED_AS_IN_PORTAL.find((code) => code === problem.code)
  if (inPortal) return t(`portal.problems.${inPortal}`, problem.params)
  const here = WORDED_HERE.find((code) => code === problem.code)
  return here ? t(`security.problems.${here}`, problem.params) : describeProblem(t, problem, label)
}

function input(visit: Filling, { name, label, kind }: Field) {
  const { problems, values } = visit.form
  const problem = problems.find(({ field }) => field === name)
  // A password is never written into a page.
  const value = kind.endsWith('password') ? '' : values.get(name)
  return labelledField(
    name,
    label,
    problem && explain(visit, problem, label),
    (attributes) => html`<input ${INPUTS[kind]} ${attributes} value="${value}" required />`,
  )
}

/** Each problem stands at its field, or else above them all. */
export function accountForm(visit: Filling, fields: readonly Field[], buttons: Content) {
  const general = visit.form.problems
    .filter(({ field }) => !fields.some(({ name }) => name === field))
    .map((problem) => callout('danger', 'alert', explain(visit, problem)))
  return html`<form class="stack" method="post">
    ${general} ${fields.map((field) => input(visit, field))} ${buttons}
  </form>`
}

export const submitButton = (label: string) =>
  html`<button class="button primary">${label}</button>`

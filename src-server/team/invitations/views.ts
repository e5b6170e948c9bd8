import type { Page } from '../../pages/layout'
import { html } from '../../pages/markup'
import { panelPage, type PageVisit } from '../../profile/page'
import { accountForm, submitButton } from '../../profile/page-form'
import type { OpenInvitation } from './open'

function fieldsFor({ t }: PageVisit, { invitation }: OpenInvitation, hasAccount: boolean) {
  const email = { name: 'email', label: t('accounts.email'), kind: 'email' } as const
  const address = invitation.email === null ? [email] : []
  const password = { name: 'password', label: t('accounts.password') }
  if (hasAccount) return [...address, { ...password, kind: 'current-password' }] as const
  return [
    { name: 'name', label: t('accounts.ownerName'), kind: 'name' },
    ...address,
    { ...password, kind: 'new-password' },
    { name: 'repeated', label: t('invitations.page.repeat'), kind: 'new-password' },
  ] as const
}

/** An invitation by link does not know who opens it, so they say whether they have an account. */
function whoAnswers({ t, token }: PageVisit, { invitation }: OpenInvitation, hasAccount: boolean) {
  const { email } = invitation
  if (email !== null) return t(`invitations.page.${hasAccount ? 'signIn' : 'signUp'}`, { email })
  const other = new URLSearchParams({ token, ...(hasAccount ? {} : { account: 'yes' }) })
  return html`<a href="?${other.toString()}"
    >${t(`invitations.page.${hasAccount ? 'noAccount' : 'hasAccount'}`)}</a
  >`
}

export function invitationForm(visit: PageVisit, open: OpenInvitation, hasAccount: boolean): Page {
  const { t } = visit
  const names = { name: open.inviter.name, email: open.inviter.email, company: open.company.name }
  const roles = open.roles.map(({ name }) => name).join(', ')
  const lead = [t('invitations.lead', names), roles && t('invitations.roles', { roles })]
  const buttons = [
    submitButton(t('invitations.accept')),
    html`<button class="button" name="answer" value="decline" formnovalidate>
      ${t('invitations.decline')}
    </button>`,
  ]
  return panelPage('mail', t('invitations.title', names), lead.join(' '), [
    html`<p>${whoAnswers(visit, open, hasAccount)}</p>`,
    accountForm(visit, fieldsFor(visit, open, hasAccount), buttons),
  ])
}

export function joinedPage(
  { t }: PageVisit,
  { company }: OpenInvitation,
  { email, server }: { email: string; server: string },
): Page {
  return panelPage(
    'check',
    t('invitations.page.joined', { company: company.name }),
    t('invitations.page.connect', { way: t('accounts.way.connect.title') }),
    html`<p>${t('accounts.serverAddress')}<br /><strong>${server}</strong></p>
      <p>${t('accounts.email')}<br /><strong>${email}</strong></p>
      <p class="muted">${t('invitations.page.signedIn')}</p>`,
  )
}

export function declinedPage({ t }: PageVisit, { inviter }: OpenInvitation): Page {
  const text = t('invitations.page.told', { name: inviter.name })
  return panelPage('check', t('invitations.page.declined'), text)
}

import type { Page } from '../../pages/layout'
import { html, type Content } from '../../pages/markup'
import { callout, panel } from '../../pages/parts'
import { linkTo, type Site } from '../../pages/site'
import { wantedTicket } from '../destination'
import { blankForm, type Form } from '../forms'
import { formProblems, lineField } from './fields'

const onward = (site: Site, path: string) =>
  linkTo(site, path, { ticket: wantedTicket(site.query) })

function page(title: string, text: string, rest: Content): Page {
  return { title, section: 'help', main: panel('mail', title, text, rest) }
}

function addressForm(site: Site, form: Form) {
  const { t } = site
  return html`<form class="stack" method="post" action="${onward(site, '/help/sign-in')}">
    ${formProblems(site, form)} ${lineField(site, form, 'email', t('portal.signIn.email'))}
    <button class="button primary">${t('portal.signIn.send')}</button>
  </form>`
}

export function signInPage(site: Site, form: Form): Page {
  const { t } = site
  const after = site.query.get('after')
  return page(t('portal.signIn.title'), t('portal.signIn.text'), [
    after === 'refusal' && callout('warning', 'alert', t('portal.signIn.refused')),
    after === 'sign-out' && callout('accent', 'check', t('portal.signIn.signedOut')),
    addressForm(site, form),
  ])
}

export function linkSentPage(site: Site, email: string): Page {
  const { t } = site
  const again = html`<a href="${onward(site, '/help/sign-in')}">${t('portal.sent.again')}</a>`
  return page(t('portal.sent.title'), t('portal.sent.text', { email }), again)
}

export function linkPage(site: Site, token: string, email: string): Page {
  const { t } = site
  const action = wantedTicket(site.query) ? t('portal.link.openTicket') : t('portal.link.openList')
  const form = html`<form class="stack" method="post" action="${onward(site, '/help/link')}">
    <input type="hidden" name="token" value="${token}" />
    <button class="button primary" autofocus>${action}</button>
  </form>`
  return page(t('portal.link.title'), t('portal.link.text', { email }), form)
}

export function expiredLinkPage(site: Site): Page {
  const { t } = site
  return page(t('portal.expired.title'), t('portal.expired.text'), addressForm(site, blankForm()))
}

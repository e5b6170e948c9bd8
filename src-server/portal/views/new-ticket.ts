import { languageOf } from '#shared/i18n/locales'
import type { Tag } from '#shared/tags/tag'
import { priorities } from '#shared/tickets/ticket'
import type { Page } from '../../pages/layout'
import { html, type Content } from '../../pages/markup'
import { backLink, callout, heading } from '../../pages/parts'
import { linkTo, type Site } from '../../pages/site'
import type { Form } from '../forms'
import { bodyField, formId, formProblems, lineField } from './fields'
import { filesField } from './files'

const CAPTCHA_SOURCES = 'https://hcaptcha.com https://*.hcaptcha.com'

function choices(legend: string, options: Content) {
  return html`<fieldset class="field">
    <legend>${legend}</legend>
    <div class="choices">${options}</div>
  </fieldset>`
}

function priorityChoices({ t }: Site, { values }: Form) {
  const chosen = priorities.find((priority) => priority === values.get('priority')) ?? 'standard'
  const options = priorities.map(
    (priority) =>
      html`<label
        ><input
          type="radio"
          name="priority"
          value="${priority}"
          ${priority === chosen && html`checked`}
        />${t(`portal.priority.${priority}`)}</label
      >`,
  )
  return choices(t('portal.new.priority'), options)
}

function categoryChoices({ t }: Site, categories: readonly Tag[], { values }: Form) {
  const chosen = values.getAll('category')
  const options = categories.map(
    ({ id, name }) =>
      html`<label
        ><input
          type="checkbox"
          name="category"
          value="${id}"
          ${chosen.includes(id) && html`checked`}
        />${name}</label
      >`,
  )
  return categories.length > 0 && choices(t('portal.new.categories'), options)
}

function captchaBox({ t, locale }: Site, siteKey: string) {
  return html`<div class="h-captcha" data-sitekey="${siteKey}"></div>
    <script src="https://js.hcaptcha.com/1/api.js?hl=${languageOf(locale)}" async></script>
    <noscript>${callout('warning', 'alert', t('portal.new.captchaNeedsScript'))}</noscript>`
}

export function newTicketPage(site: Site, categories: readonly Tag[], form: Form): Page {
  const { t } = site
  const title = t('portal.new.title')
  const siteKey = site.company.settings.customers.captcha?.siteKey
  return {
    title,
    section: 'help',
    hasOwnSources: true,
    foreignSources: siteKey && CAPTCHA_SOURCES,
    main: [
      backLink(linkTo(site, '/help'), t('portal.list.title')),
      heading(title, t('portal.new.lead')),
      html`<form
        class="stack"
        method="post"
        enctype="multipart/form-data"
        action="${linkTo(site, '/help/new')}"
      >
        ${formProblems(site, form)} ${formId(form)}
        ${lineField(site, form, 'title', t('portal.new.subject'))}
        ${bodyField(site, form, t('portal.new.body'))} ${filesField(site, form)}
        ${priorityChoices(site, form)} ${categoryChoices(site, categories, form)}
        ${siteKey && captchaBox(site, siteKey)}
        <div><button class="button primary">${t('portal.new.send')}</button></div>
      </form>`,
    ],
  }
}

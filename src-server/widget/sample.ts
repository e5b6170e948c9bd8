import { createTranslator } from '#shared/i18n/translate'
import { requireCompany } from '../companies/find-company'
import { companyParams } from '../customers/customer-routes'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { html } from '../pages/markup'

const t = createTranslator()

const orders = [
  [1048, 'Ana Ribeiro', 'packing', '€128.00'],
  [1047, 'Jonas Weber', 'packing', '€54.90'],
  [1046, 'Oksana Bondar', 'shipped', '€312.40'],
  [1045, 'Zofia Lis', 'delivered', '€76.00'],
  [1044, 'Sam Okafor', 'delivered', '€19.99'],
] as const

function orderTable() {
  const columns = (['order', 'customer', 'status', 'total'] as const).map(
    (column) => html`<th>${t(`sample.columns.${column}`)}</th>`,
  )
  const rows = orders.map(
    ([number, customer, status, total]) =>
      html`<tr>
        <td>#${number}</td>
        <td>${customer}</td>
        <td><span class="${status}">${t(`sample.statuses.${status}`)}</span></td>
        <td>${total}</td>
      </tr>`,
  )
  return html`<table>
    <thead>
      <tr>
        ${columns}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`
}

function steps() {
  const items = (['updates', 'suggest', 'roadmap'] as const).map(
    (step) =>
      html`<li>
        <h3>${t(`sample.steps.${step}.title`)}</h3>
        <p>${t(`sample.steps.${step}.hint`)}</p>
      </li>`,
  )
  return html`<ul>
    ${items}
  </ul>`
}

/** Its addresses are relative, so they stay with the company in the path. */
function samplePage(company: string) {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${t('sample.title', { company })}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="widget/sample.css" />
        <script src="script.js" data-deskhand-target="#feedback" defer></script>
      </head>
      <body>
        <aside>${t('sample.banner', { company })}</aside>
        <header>
          <strong>${company}</strong>
          <nav>
            <a href="roadmap">${t('sample.roadmap')}</a><a href="help">${t('sample.help')}</a>
          </nav>
          <div id="feedback"></div>
        </header>
        <main>
          <h1>${t('sample.heading')}</h1>
          <p>${t('sample.lead')}</p>
          ${orderTable()}
          <h2>${t('sample.tryIt')}</h2>
          ${steps()}
        </main>
      </body>
    </html>`
}

/** As strict as docs/widget.md promises. The image is the page's empty icon. */
function contentPolicy(hasCaptcha: boolean): string {
  const sources = hasCaptcha ? "'self' https://hcaptcha.com https://*.hcaptcha.com" : "'self'"
  const allowed = ['script', 'style', 'connect', 'frame'].map((kind) => `${kind}-src ${sources}`)
  return [
    "default-src 'none'",
    'img-src data:',
    "base-uri 'none'",
    "frame-ancestors 'none'",
    ...allowed,
  ].join('; ')
}

export function sampleRoutes(api: Api, store: Store): void {
  api.get(
    '/sample',
    { config: { permission: 'public' }, schema: { params: companyParams } },
    async (request, reply) => {
      const { name } = await requireCompany(store, request.params.company)
      return reply
        .header('content-security-policy', contentPolicy(Boolean(store.settings.customers.captcha)))
        .type('text/html; charset=utf-8')
        .send(samplePage(name).source)
    },
  )
}

import { markdownHtml } from '../../text/html'
import { dateOf } from '../dates'
import { icon } from '../icons'
import type { Page } from '../layout'
import { linkPreview } from '../link-preview'
import { html, rendered, type Content } from '../markup'
import { backLink, chip, emptyState, heading, pager } from '../parts'
import { linkTo, urlOf, type Site } from '../site'
import type { Post } from './posts'

const feedLink = (site: Site) =>
  html`<link
    rel="alternate"
    type="application/atom+xml"
    href="${urlOf(site, '/changelog.atom')}"
  />`

function article(site: Site, post: Post, title: Content) {
  return html`<article class="post">
    <p class="meta">
      ${dateOf(site, post.publishedAt)}
      ${post.type === 'warning' && chip(site.t('pages.changelog.important'), 'warning')}
    </p>
    <div lang="${post.locale}" dir="auto">
      ${title} ${post.preview && html`<p class="muted">${post.preview}</p>`}
      <div class="prose">${rendered(markdownHtml(post.body))}</div>
    </div>
  </article>`
}

export function changelogPage(
  site: Site,
  posts: readonly Post[],
  page: number,
  hasMore: boolean,
): Page {
  const { t } = site
  const title = t('pages.sections.changelog')
  const description = t('pages.changelog.lead', { company: site.details.name })
  const url = urlOf(site, '/changelog', { page: page === 1 ? undefined : page })
  const subscribe = html`<a class="button" href="${linkTo(site, '/changelog.atom')}"
    >${icon('feed')}${t('pages.changelog.feed')}</a
  >`
  return {
    title,
    section: 'changelog',
    head: [linkPreview(site, { title, description, url }), feedLink(site)],
    main: [
      heading(title, description, subscribe),
      posts.length === 0 &&
        emptyState('feed', t('pages.changelog.empty'), t('pages.changelog.emptyHint')),
      posts.map((post) =>
        article(site, post, html`<h2><a href="${linkTo(site, post.path)}">${post.title}</a></h2>`),
      ),
      pager(site, '/changelog', page, hasMore),
    ],
  }
}

export function postPage(site: Site, post: Post): Page {
  const { title, summary: description, publishedAt } = post
  const url = urlOf(site, post.path)
  return {
    title,
    section: 'changelog',
    head: [linkPreview(site, { title, description, url, publishedAt }), feedLink(site)],
    main: [
      backLink(linkTo(site, '/changelog'), site.t('pages.sections.changelog')),
      article(site, post, html`<h1>${title}</h1>`),
    ],
  }
}

import { markdownHtml } from '../../text/html'
import { html as xml } from '../markup'
import { urlOf, type Site } from '../site'
import type { Post } from './posts'

const isoTime = (at: number) => new Date(at).toISOString()

function entryOf(site: Site, post: Post) {
  return xml`
  <entry xml:lang="${post.locale}">
    <id>urn:uuid:${post.id}</id>
    <title>${post.title}</title>
    <link rel="alternate" type="text/html" href="${urlOf(site, post.path)}"/>
    <published>${isoTime(post.publishedAt)}</published>
    <updated>${isoTime(post.publishedAt)}</updated>
    <summary>${post.summary}</summary>
    <content type="html">${markdownHtml(post.body || post.preview)}</content>
  </entry>`
}

export function atomFeed(site: Site, posts: readonly Post[]): string {
  const { t, details, locale } = site
  return xml`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${locale}">
  <id>urn:uuid:${details.id}</id>
  <title>${t('pages.sections.changelog')} · ${details.name}</title>
  <author><name>${details.name}</name></author>
  <link rel="self" type="application/atom+xml" href="${urlOf(site, '/changelog.atom')}"/>
  <link rel="alternate" type="text/html" href="${urlOf(site, '/changelog')}"/>
  <updated>${isoTime(posts[0]?.publishedAt ?? details.createdAt)}</updated>${posts.map((post) => entryOf(site, post))}
</feed>
`.source
}

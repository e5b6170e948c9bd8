import { html } from './markup'
import type { Site } from './site'

interface Preview {
  readonly title: string
  readonly description: string
  readonly url: string
  /** Makes it an article. */
  readonly publishedAt?: number
}

/** What a search engine, a chat or a social network shows for a link to the page. */
export function linkPreview({ details }: Site, { title, description, url, publishedAt }: Preview) {
  const published = publishedAt === undefined ? undefined : new Date(publishedAt).toISOString()
  const properties = Object.entries({
    'og:type': published ? 'article' : 'website',
    'og:site_name': details.name,
    'og:title': title,
    'og:description': description,
    'og:url': url,
    'article:published_time': published,
  })
  return html`<link rel="canonical" href="${url}" />
    <meta name="description" content="${description}" />
    <meta name="twitter:card" content="summary" />
    ${properties.map(([name, value]) => value && html`<meta property="${name}" content="${value}" />`)}`
}

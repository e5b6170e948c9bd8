import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import type { Store } from '../../database/store'
import type { Api } from '../../http/access'
import { sendPage } from '../layout'
import { requestedPage, siteOf } from '../site'
import { atomFeed } from './atom'
import { findPost, listPosts } from './posts'
import { changelogPage, postPage } from './views'

const PAGE_SIZE = 10
const FEED_SIZE = 30

const config = { permission: 'public' } as const
const params = z.looseObject({ name: z.string() })

export function changelogRoutes(api: Api, store: Store): void {
  async function siteWithChangelog(request: FastifyRequest) {
    const site = await siteOf(store, request)
    if (!site.hasChangelog) throw refusal('no-such-route')
    return site
  }

  api.get('/changelog', { config }, async (request, reply) => {
    const site = await siteWithChangelog(request)
    const page = requestedPage(site)
    const { posts, hasMore } = await listPosts(site, page, PAGE_SIZE)
    if (posts.length === 0 && page > 1) throw refusal('no-such-route')
    return sendPage(reply, site, changelogPage(site, posts, page, hasMore))
  })

  api.get('/changelog/:name', { config, schema: { params } }, async (request, reply) => {
    const site = await siteWithChangelog(request)
    const post = await findPost(site, request.params.name)
    if (!post) throw refusal('no-such-route')
    return sendPage(reply, site, postPage(site, post))
  })

  api.get('/changelog.atom', { config }, async (request, reply) => {
    const site = await siteWithChangelog(request)
    const { posts } = await listPosts(site, 1, FEED_SIZE)
    return reply
      .type('application/atom+xml; charset=utf-8')
      .headers({ 'cache-control': 'no-cache', vary: 'accept-language, cookie' })
      .send(atomFeed(site, posts))
  })
}

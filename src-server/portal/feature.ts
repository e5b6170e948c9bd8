import cookie from '@fastify/cookie'
import multipart from '@fastify/multipart'
import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { pruneTokensJob } from './expiry'
import { followContact } from './follow-contact'
import { multipartOptions } from './form-files'
import { acceptForms } from './forms'
import { signInRoutes } from './sign-in-routes'
import { ticketRoutes } from './ticket-routes'

export const portal: Feature = {
  routes: (api, store) =>
    forEveryCompany(api, (scope) => {
      void scope.register(cookie)
      void scope.register(multipart, multipartOptions)
      acceptForms(scope)
      scope.addHook('onRequest', (_request, reply, done) => {
        reply.headers({ 'cache-control': 'no-store', 'x-robots-tag': 'noindex' })
        done()
      })
      signInRoutes(scope, store)
      ticketRoutes(scope, store)
    }),
  subscribers: [followContact],
  jobs: [pruneTokensJob],
}

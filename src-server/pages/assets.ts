import { createHash } from 'node:crypto'
import type { Api } from '../http/access'
import base from './styles/base.css?raw'
import controls from './styles/controls.css?raw'
import files from './styles/files.css?raw'
import help from './styles/help.css?raw'
import product from './styles/product.css?raw'

/** A browser fetches only those whose letters a page has. */
const FONTS = [
  { subset: 'cyrillic', letters: 'U+400-45F,U+490-491,U+2116' },
  { subset: 'extended', letters: 'U+100-2BA,U+1E00-1E9F' },
  { subset: 'latin', letters: 'U+0-FF,U+131,U+152-153,U+2BC,U+2000-206F,U+20AC' },
] as const

const fontFaces = FONTS.map(
  ({ subset, letters }) => `@font-face {
    font-family: Inter; font-weight: 100 900; font-display: swap;
    src: url(inter-${subset}.woff2); unicode-range: ${letters};
  }`,
)

const STYLESHEET = [...fontFaces, base, controls, product, help, files].join('\n')
const version = createHash('sha256').update(STYLESHEET).digest('hex').slice(0, 12)

/** The query only renews caches, so a node of another version still has an answer. */
export const STYLESHEET_PATH = `/assets/pages.css?v=${version}`

const OPTIONS = { config: { permission: 'public' }, logLevel: 'warn' } as const
const FOR_A_WEEK = { 'cache-control': 'public, max-age=604800' }

export function assetRoutes(api: Api): void {
  api.get('/assets/pages.css', OPTIONS, (_request, reply) =>
    reply.type('text/css; charset=utf-8').headers(FOR_A_WEEK).send(STYLESHEET),
  )
  for (const { subset } of FONTS) {
    api.get(`/assets/inter-${subset}.woff2`, OPTIONS, async (_request, reply) => {
      // Loaded late, so that no command has to read them before it starts.
      const dataUrl = (await import('./fonts'))[subset]
      const font = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')
      return reply.type('font/woff2').headers(FOR_A_WEEK).send(font)
    })
  }
}

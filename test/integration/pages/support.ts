import { signToken } from '../../support/customers'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'

/** Keeps cookies and follows redirects, as a browser without scripts does. */
export function browserOn({ url: origin }, usualHeaders = {}) {
  const cookies = new Map()

  async function send(address, { headers, ...options } = {}) {
    const url = new URL(address, origin)
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(url, {
      ...options,
      redirect: 'manual',
      headers: { cookie, ...usualHeaders, ...headers },
    })
    for (const line of response.headers.getSetCookie()) {
      cookies.set(...line.split(';')[0].split('='))
    }
    const html = await response.text()
    const location = response.headers.get('location')
    if (location) return send(location)
    const text = html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')
    const path = url.pathname + url.search
    return { status: response.status, headers: response.headers, path, html, text }
  }

  const post = (address, fields = {}, headers = { origin }) =>
    send(address, { method: 'POST', body: new URLSearchParams(fields), headers })

  return {
    cookies,
    get: send,
    post,
    /** Sends the page's form, with its hidden fields. */
    submit({ html }, fields = {}) {
      const [, action] = /<form[^>]*action="([^"]*)"/.exec(html)
      const hidden = [...html.matchAll(/type="hidden"\s+name="(\w+)"\s+value="([^"]*)"/g)]
      const pairs = [...hidden.map((match) => match.slice(1)), ...Object.entries(fields)]
      return post(action.replaceAll('&amp;', '&'), pairs)
    },
  }
}

export const tokenFor = (server, id, claims = {}) =>
  signToken({ id, ...claims }, { now: server.clock() })

/** A browser that the host app has sent to the help pages. */
export async function signedIn(server, id = 'u1', claims = {}) {
  const browser = browserOn(server)
  await browser.get(`/help?token=${await tokenFor(server, id, claims)}`)
  return browser
}

/** The mail that `cause` leads to, and the link in it. */
export async function mailAfter(server, cause) {
  await runDueJobs(server)
  const earlier = (await mailFiles(server)).map(({ messageId }) => messageId)
  const result = await cause()
  await runDueJobs(server)
  const mail = (await mailFiles(server)).find(({ messageId }) => !earlier.includes(messageId))
  return { result, mail, link: /http\S+/.exec(mail.text)[0] }
}

export async function linkFor(server, email) {
  return (await mailAfter(server, () => browserOn(server).post('/help/sign-in', { email }))).link
}

export async function signedInByMail(server, email) {
  const browser = browserOn(server)
  await browser.submit(await browser.get(await linkFor(server, email)))
  return browser
}

export const MARKUP = `</textarea></title><script>alert("1")</script>' & <img src=x>`
export const ESCAPED = '&lt;script&gt;alert(&quot;1&quot;)&lt;/script&gt;'
/** Any script but the file field's own. */
export const LIVE_MARKUP = /<script(?! src="\/widget\/portal\.js" defer><)|<img/

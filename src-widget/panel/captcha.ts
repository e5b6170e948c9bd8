import { element } from '../dom'
import { Problem } from './problem'

interface HCaptcha {
  render(container: Element, options: { sitekey: string; size: 'invisible'; hl: string }): string
  execute(id: string, options: { async: true }): Promise<{ response: string }>
  remove(id: string): void
}

declare global {
  interface Window {
    hcaptcha?: HCaptcha
    deskhandCaptchaLoaded?: () => void
  }
}

const SCRIPT =
  'https://js.hcaptcha.com/1/api.js?render=explicit&recaptchacompat=off&onload=deskhandCaptchaLoaded'

/** The page may have its own copy already. */
async function loadHCaptcha(): Promise<HCaptcha> {
  if (!window.hcaptcha) {
    const script = element('script', { src: SCRIPT })
    await new Promise<void>((resolve) => {
      window.deskhandCaptchaLoaded = resolve
      script.addEventListener('error', () => resolve())
      document.head.append(script)
    })
    script.remove()
  }
  if (!window.hcaptcha) throw new Problem('captcha-unavailable')
  return window.hcaptcha
}

/** Gives a token, which works once. hCaptcha shows a challenge only if it has doubts. */
export async function solveCaptcha(sitekey: string, locale: string): Promise<string> {
  const hcaptcha = await loadHCaptcha()
  // In the page itself, since hCaptcha does not look into a shadow root.
  const container = document.body.appendChild(element('div'))
  let id: string | undefined
  try {
    id = hcaptcha.render(container, { sitekey, size: 'invisible', hl: locale })
    return (await hcaptcha.execute(id, { async: true })).response
  } catch {
    throw new Problem('captcha-failed')
  } finally {
    if (id !== undefined) hcaptcha.remove(id)
    container.remove()
  }
}

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'

/** By convention `BROWSER` names another program, or is "none". */
function opener({ BROWSER, DISPLAY, WAYLAND_DISPLAY }: NodeJS.ProcessEnv): string | undefined {
  if (BROWSER) return BROWSER === 'none' ? undefined : BROWSER
  if (process.platform === 'darwin') return 'open'
  if (process.platform === 'win32') return 'explorer.exe'
  // Without a display, xdg-open would spend the link on a text browser.
  return [DISPLAY, WAYLAND_DISPLAY].some(Boolean) ? 'xdg-open' : undefined
}

/**
 * Every user of the machine can read a program's arguments, and the link admits whoever comes
 * first. So the browser is given a private file that leads to it.
 */
export async function openInBrowser(link: string, dataDirectory: string): Promise<void> {
  const program = opener(process.env)
  if (!program) return
  const page = join(dataDirectory, 'open-console.html')
  const html = `<!doctype html><meta http-equiv="refresh" content="0; url=${link}">`
  await writeFile(page, html, { mode: 0o600 })
  // Detached, so that Ctrl+C here does not close the browser.
  const browser = spawn(program, [page], { stdio: 'ignore', detached: true })
  browser.unref()
  await once(browser, 'spawn')
}

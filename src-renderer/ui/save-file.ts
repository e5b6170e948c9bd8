import { MINUTE } from '#shared/time/clock'

/** A browser downloads it, and Electron asks where to put it. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  // Nothing tells when the download has read it.
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE)
}

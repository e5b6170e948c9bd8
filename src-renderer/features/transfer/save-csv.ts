import { MINUTE } from '#shared/time/clock'

/** A browser downloads it, and Electron asks where to put it. */
export function saveCsv(name: string, parts: BlobPart[]): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob(parts, { type: 'text/csv;charset=utf-8' }))
  link.download = name
  link.click()
  // Nothing tells when the download has read it.
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE)
}

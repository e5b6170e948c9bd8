import { saveFile } from '../../ui/save-file'

export function saveCsv(name: string, parts: BlobPart[]): void {
  saveFile(name, new Blob(parts, { type: 'text/csv;charset=utf-8' }))
}

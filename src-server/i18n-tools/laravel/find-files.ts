import { existsSync, statSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { localeField } from '#shared/i18n/locales'
import { refusal } from '#shared/problems/problem'

export interface LanguageFile {
  /** From the language folder, with forward slashes. */
  readonly file: string
  /** None if the file's place names no locale. */
  readonly language: string | undefined
  /** What the keys of a PHP file begin with, as in `admin/users` or `package::messages`. */
  readonly group: string | undefined
}

const PLACE = /^(?:vendor\/([^/]+)\/)?([^/]+?)(?:\/(.+)\.php|\.json)$/i
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })

/** `php_en` and `old` are well-formed tags too, so the language must be one that has a name. */
export function languageNamed(name: string): string | undefined {
  const { data: locale } = localeField.safeParse(name)
  return locale && languageNames.of(new Intl.Locale(locale).language) ? locale : undefined
}

function place(file: string): LanguageFile {
  const [, vendor, locale = '', group] = PLACE.exec(file) ?? []
  const prefix = vendor ? `${vendor}::` : ''
  return { file, language: languageNamed(locale), group: group && prefix + group }
}

/** As in Laravel, the app's JSON wins over a package's, and both win over PHP files. */
const precedence = ({ file, group }: LanguageFile) => (group ? 0 : file.includes('/') ? 1 : 2)

/** The app's own root stands for its language folder, which moved in Laravel 9. */
export function languageFolder(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw refusal('no-language-files', { params: { path } })
  }
  if (!existsSync(join(path, 'artisan'))) return path
  const older = join(path, 'resources', 'lang')
  return languageFolder(existsSync(older) ? older : join(path, 'lang'))
}

/** Of two files that have one key, the later wins. */
export async function findLanguageFiles(path: string): Promise<LanguageFile[]> {
  const files = (await readdir(path, { recursive: true }))
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => /\.(php|json)$/i.test(file) && !/(^|\/)\./.test(file))
    .sort()
    .map(place)
  if (!files.some(({ language }) => language)) {
    throw refusal('no-language-files', { params: { path } })
  }
  return files.sort((one, other) => precedence(one) - precedence(other))
}

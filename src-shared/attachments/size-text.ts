import { MEGABYTE } from './limits'

/** "12 kB" or "3.4 MB", as the locale writes it. */
export function sizeText(size: number, locale: string): string {
  const [unit, amount] =
    size < MEGABYTE ? ['kilobyte', Math.ceil(size / 1024)] : ['megabyte', size / MEGABYTE]
  return amount.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 })
}

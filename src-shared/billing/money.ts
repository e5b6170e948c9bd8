import { z } from 'zod'

export interface Money {
  /** Whole minor units: 4900 is €49.00, or ¥4,900. */
  readonly amount: number
  readonly currency: string
}

/**
 * ISO 4217's exceptions to two digits. Intl's digits are those in daily use and change between
 * runtimes, which would change what a stored amount means.
 */
const UNUSUAL_DIGITS = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const

function digitsOf(currency: string): number {
  return UNUSUAL_DIGITS.find(([, codes]) => codes.split(' ').includes(currency))?.[0] ?? 2
}

export const currencyField = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'invalid-currency')

export const amountField = z.int().min(0).max(1e12)

export function formatMoney({ amount, currency }: Money, locale: string): string {
  const digits = digitsOf(currency)
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(amount / 10 ** digits)
}

/** The minor units of "49", "49.9" or "49,90". Nothing is rounded: "1,200" euros is undefined. */
export function parseAmount(text: string, currency: string): number | undefined {
  const digits = digitsOf(currency)
  const [, whole, fraction = ''] = /^(\d+)(?:[.,](\d+))?$/.exec(text.trim()) ?? []
  if (whole === undefined || fraction.length > digits) return undefined
  return Number(whole + fraction.padEnd(digits, '0'))
}

import { refusal } from '#shared/problems/problem'
import type { CompanyTransaction } from '../database/company-transaction'

const DATA_URL = /^data:image\/(?<type>png|jpeg|webp);base64,(?<content>[A-Za-z0-9+/]+={0,2})$/

/** How each kind of file begins, in hexadecimal. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  png: /^89504e470d0a1a0a/,
  jpeg: /^ffd8ff/,
  webp: /^52494646.{8}57454250/,
}

function isImage(dataUrl: string): boolean {
  const { type = '', content = '' } = DATA_URL.exec(dataUrl)?.groups ?? {}
  return SIGNATURES[type]?.test(Buffer.from(content, 'base64').toString('hex', 0, 12)) ?? false
}

export async function setLogo({ companyId, feed, emit }: CompanyTransaction, dataUrl: string) {
  if (!isImage(dataUrl)) throw refusal('invalid-image', { field: 'data_url' })
  await feed.put('logo', [{ id: companyId, dataUrl }])
  emit({ type: 'company.logoSet' })
}

export async function removeLogo({ companyId, feed, emit }: CompanyTransaction) {
  await feed.remove('logo', companyId)
  emit({ type: 'company.logoRemoved' })
}

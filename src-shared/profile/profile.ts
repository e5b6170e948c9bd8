import type { Standing } from '../accounts/standing'
import { newCompanySchema } from '../companies/company'
import { optionalLine } from '../text/fields'

/** What users say about themselves. It is the same in all their companies. */
export type Profile = Pick<Standing['user'], 'name' | 'phone' | 'country' | 'locale'>

export const { ownerName: userNameField, password: newPasswordField } = newCompanySchema.shape

function isPhoneNumber(text: string): boolean {
  const digits = text.replace(/\D/g, '').length
  return /^\+?[\d ()./-]+$/.test(text) && digits >= 5 && digits <= 15
}

/** It is kept as it was written, since nothing dials it. */
export const phoneField = optionalLine(40).refine(isPhoneNumber, 'invalid-phone')

import { billingTermsSchema } from '#shared/billing/terms'
import { defineServerSetting } from '../database/server-setting'

export const billingTerms = defineServerSetting('billing', billingTermsSchema)

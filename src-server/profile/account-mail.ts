import { createTranslator } from '#shared/i18n/translate'
import type { CompanyTransaction } from '../database/company-transaction'
import { queueMail } from '../mail/queue'

type Addressee = Parameters<typeof queueMail>[2]

interface AccountMail {
  readonly id: string
  readonly kind: 'reset' | 'register' | 'registeredAlready' | 'passwordChanged'
  readonly link?: string
}

/** It is a mail and no notice, since operators can read the platform's notices. */
export function mailAboutAccount(
  platform: CompanyTransaction,
  addressee: Addressee,
  { id, kind, link }: AccountMail,
): Promise<void> {
  return queueMail(platform, id, addressee, (language) => {
    const t = createTranslator(language)
    const text = t(`security.mail.${kind}.text`)
    return {
      subject: t(`security.mail.${kind}.subject`),
      body: { text, markdown: text },
      actionUrl: link,
      actionLabel: t('security.choosePassword'),
    }
  })
}

const mailOutcomes = ['sent', 'filed', 'delayed', 'failed'] as const
export type MailOutcome = (typeof mailOutcomes)[number]

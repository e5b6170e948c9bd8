export type MailTables = object

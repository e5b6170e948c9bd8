export interface NotificationTables {
  /** Contacts' receipts. They are named by number, because one broadcast can have a million. */
  recipients: {
    notificationNumber: number
    contactNumber: number
    receivedAt: number
    readAt: number | null
  }
}

/** The columns of `notifications` that only system notices use. */
export interface NoticeColumns {
  /** A `Notice` as JSON. Null on a broadcast. */
  notice: string | null
  /** No two notices have the same. */
  code: string | null
}

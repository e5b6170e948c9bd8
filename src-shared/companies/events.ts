export type CompanyEvent =
  | { readonly type: 'company.created'; readonly name: string }
  | {
      readonly type: 'company.changed'
      readonly field: string
      readonly before: string
      readonly after: string
    }
  | { readonly type: 'company.logoSet' | 'company.logoRemoved' }
  /** Emitted in the platform company, since nothing stays of the one that it is about. */
  | {
      readonly type: 'company.deleted'
      readonly companyId: string
      readonly name: string
      readonly memberIds: readonly string[]
    }
  | {
      readonly type: 'apiKey.created' | 'apiKey.revoked'
      readonly keyId: string
      readonly name: string
    }
  | { readonly type: 'publicKey.added' | 'publicKey.removed'; readonly keyId: string }

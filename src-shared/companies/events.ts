export type CompanyEvent =
  | { readonly type: 'company.created'; readonly name: string }
  | {
      readonly type: 'company.changed'
      readonly field: string
      readonly before: string
      readonly after: string
    }
  | { readonly type: 'apiKey.created'; readonly keyId: string; readonly name: string }
  | { readonly type: 'publicKey.added' | 'publicKey.removed'; readonly keyId: string }

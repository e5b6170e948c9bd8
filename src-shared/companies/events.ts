export type CompanyEvent =
  | { readonly type: 'company.created'; readonly name: string }
  | { readonly type: 'apiKey.created'; readonly keyId: string; readonly name: string }

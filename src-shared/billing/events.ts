export type BillingEvent = { readonly type: 'trial.started'; readonly endsAt: number }

export type ActivityEvent =
  | { readonly type: 'activity.exported'; readonly count: number }
  | {
      readonly type: 'request.refused'
      readonly code: string
      /** The one that was lacking, if that was the reason. */
      readonly permission: string | null
    }

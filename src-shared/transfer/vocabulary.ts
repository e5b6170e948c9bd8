export const importKinds = ['tickets', 'contacts'] as const
export type ImportKind = (typeof importKinds)[number]

/** A `draft` is being uploaded or previewed. */
export const importStates = ['draft', 'running', 'done', 'stopped', 'failed'] as const
export type ImportState = (typeof importStates)[number]

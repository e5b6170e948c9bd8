export const activity = ``

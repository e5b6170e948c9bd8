export const profile = ``

export const team = ``

export const transfer = ``

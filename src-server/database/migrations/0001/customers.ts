export const customers = ``

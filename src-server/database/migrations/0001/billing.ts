export const billing = ``

export const mail = ``

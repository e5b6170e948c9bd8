export const alerts = ``

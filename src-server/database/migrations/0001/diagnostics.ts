export const diagnostics = ``

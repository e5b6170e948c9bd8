export const receiptCommands = {}

export type CustomerTables = object

export type PortalTables = object

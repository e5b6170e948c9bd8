/** An address is in the same place for every company, so these rows belong to none. */
export interface LocationTables {
  locations: {
    address: string
    /** A `Location` as JSON. */
    location: string
    expiresAt: number
  }
}

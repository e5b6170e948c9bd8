import { stat } from 'node:fs/promises'
import { open, type CityResponse, type Reader } from 'maxmind'
import type { Location } from '#shared/origin/location'
import { placeOf, UNKNOWN } from './place'

/** Looks addresses up in a file, which is read at the first need and again once it has changed. */
export function mmdbLookup(path: string): (address: string) => Promise<Location> {
  let loaded: { modifiedAt: number; reader: Reader<CityResponse> } | undefined

  return async (address) => {
    const { mtimeMs } = await stat(path)
    if (loaded?.modifiedAt !== mtimeMs) loaded = { modifiedAt: mtimeMs, reader: await open(path) }
    const { reader } = loaded
    // Such a file would answer for the IPv4 address that has the same first bits.
    if (reader.metadata.ipVersion === 4 && address.includes(':')) return UNKNOWN
    const record = reader.get(address)
    return placeOf(record?.country?.iso_code, record?.city?.names.en)
  }
}

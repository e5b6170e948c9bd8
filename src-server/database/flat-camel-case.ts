import { CamelCasePlugin, type UnknownRow } from 'kysely'

/** Our columns hold no nested rows, and looking for them takes a tenth of the time of a read. */
export class FlatCamelCasePlugin extends CamelCasePlugin {
  override mapRow(row: UnknownRow): UnknownRow {
    const mapped: UnknownRow = {}
    for (const column in row) mapped[this.camelCase(column)] = row[column]
    return mapped
  }
}

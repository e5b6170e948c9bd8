/** In an entity's `owner` field, it gives the row to every reader of the stream. */
export const EVERYONE = 'everyone'

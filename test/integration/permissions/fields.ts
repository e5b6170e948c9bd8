import { z } from 'zod'

const ID_NAME = /(^id|_id|Id)s?$/
const TEXTS = ['title', 'body', 'name']

const withoutNull = (json) => json.anyOf?.find(({ type }) => type !== 'null') ?? json

export function fieldsOf(schema) {
  if (!schema) return []
  const options = { io: 'input', unrepresentable: 'any' }
  const { properties = {}, required = [] } = z.toJSONSchema(schema, options)
  return Object.entries(properties).map(([name, json]) => {
    const { format, items, type } = withoutNull(json)
    return {
      name,
      json,
      isId: ID_NAME.test(name) || [format, items?.format].includes('uuid'),
      isList: type === 'array',
      isText: type === 'string' && TEXTS.includes(name),
      isRequired: required.includes(name),
      accepts: (value) => schema.shape?.[name].safeParse(value).success ?? true,
    }
  })
}

/** A part of a path that no schema describes. */
export const pathField = (name) => ({
  name,
  json: { type: 'string' },
  isId: ID_NAME.test(name),
  isRequired: true,
  accepts: () => true,
})

/** `savedReplyIds`, `saved_reply_id` and `saved-replies` all give `saved reply`. */
export const kindIn = (name) =>
  name
    .replace(/(_id|Id)s?$/, '')
    .replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/ies$/, 'y')
    .replace(/s$/, '')
    .toLowerCase()

/** The plainest value that a JSON schema allows. `words` has `text` and `address`. */
export function valueFor(json, words) {
  const options = json.anyOf ?? json.oneOf
  if (options) return valueFor(options.find(({ type }) => type === 'null') ?? options[0], words)
  if ('const' in json) return json.const
  if (json.enum) return json.enum[0]
  switch (json.type) {
    case 'string':
      if (json.format === 'date') return '2030-01-01'
      if (json.format === 'date-time') return '2030-01-01T00:00:00Z'
      return json.format === 'email' ? words.address() : words.text()
    case 'integer':
    case 'number':
      return Math.max(json.minimum ?? 1, 1)
    case 'boolean':
      return true
    case 'array':
      return Array.from({ length: json.minItems ?? 0 }, () => valueFor(json.items, words))
    case 'object':
      return Object.fromEntries(
        (json.required ?? []).map((name) => [name, valueFor(json.properties?.[name] ?? {}, words)]),
      )
    default:
      return null
  }
}

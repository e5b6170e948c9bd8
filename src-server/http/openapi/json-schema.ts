import { z } from 'zod'

export type JsonSchema = z.core.JSONSchema.JSONSchema

const COMPONENTS = '#/components/schemas/'

/** Zod calls a field with a `catch` required, although it may be left out. */
function isRequired(field: z.core.$ZodType | undefined): boolean {
  return !field || field instanceof z.ZodUnknown || !z.safeParse(field, undefined).success
}

/** Drops what zod adds for exactness' sake, and a reader or a code generator would trip over. */
function tidy({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: z.core.$ZodTypes
  jsonSchema: JsonSchema
}): void {
  const { def } = zodSchema._zod
  if (def.type === 'object' && jsonSchema.required) {
    jsonSchema.required = jsonSchema.required.filter((name) => isRequired(def.shape[name]))
  }
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum
  // Unicode classes need a flag that JSON Schema does not promise.
  if (jsonSchema.format ?? jsonSchema.pattern?.includes('\\p{')) delete jsonSchema.pattern
}

function pointAtComponents(node: unknown): void {
  if (typeof node !== 'object' || node === null) return
  if ('$ref' in node && typeof node.$ref === 'string') {
    node.$ref = node.$ref.replace('#/$defs/', COMPONENTS)
  }
  Object.values(node).forEach(pointAtComponents)
}

/** Converts zod's schemas. One with an `id` in its metadata becomes a component. */
export function createSchemas() {
  const components: Record<string, unknown> = {}

  /** Answers too are taken as input, which leaves their objects open to fields added later. */
  function convert(schema: z.core.$ZodType): JsonSchema {
    const converted = z.toJSONSchema(schema, { io: 'input', override: tidy })
    pointAtComponents(converted)
    Object.assign(components, converted.$defs)
    const own = Object.entries(converted).filter(([key]) => !['$schema', '$defs'].includes(key))
    return Object.fromEntries(own)
  }

  return { convert, components }
}

export type Schemas = ReturnType<typeof createSchemas>

import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { z } from 'zod'

const size = z.int().positive()

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: size, height: size }).nullable().catch(null),
  isMaximized: z.boolean().catch(false),
  zoomLevel: z.number().min(-8).max(9).catch(0),
  checksSpelling: z.boolean().catch(false),
})

type Values = z.infer<typeof schema>

function read(file: string): Values {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    // A first start has no file, and nothing in a damaged one is worth a message.
    return schema.parse({})
  }
}

/** How the user has arranged the app on this computer, whoever is signed in. */
export function openRemembered(file: string) {
  let values = read(file)
  return {
    get: (): Readonly<Values> => values,
    set(changes: Partial<Values>): void {
      values = { ...values, ...changes }
      try {
        writeFileSync(`${file}.new`, JSON.stringify(values))
        renameSync(`${file}.new`, file)
      } catch (error) {
        // A full disk must not keep the window from closing.
        console.error(error)
      }
    },
  }
}

export type Remembered = ReturnType<typeof openRemembered>

import type { Contact } from './contact'

/** In the console a name can be given twice, or not at all. */
export function infoByName(facts: Contact['info']): Record<string, string> {
  const values = new Map<string, string[]>()
  for (const { name, value } of facts) values.set(name, [...(values.get(name) ?? []), value])
  return Object.fromEntries([...values].map(([name, all]) => [name, all.join(', ')]))
}

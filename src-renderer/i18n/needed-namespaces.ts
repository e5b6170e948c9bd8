/**
 * The namespaces whose keys appear in the code that the window has loaded so far. Each module adds
 * its own as it is evaluated, by a line that catalogs.config.ts appends to it.
 */
export const neededNamespaces = new Set<string>()

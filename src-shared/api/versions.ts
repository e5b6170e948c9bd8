/** Oldest first. */
export const apiVersions: readonly number[] = [1, 2]

/** The one that a console speaks. */
export const CONSOLE_API_VERSION = 2

export const VERSION_HEADER = 'api-version'

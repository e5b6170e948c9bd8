export const MEGABYTE = 1024 * 1024
export const SIZE_LIMIT_MB = 25
export const SIZE_LIMIT = SIZE_LIMIT_MB * MEGABYTE
export const FILES_PER_MESSAGE = 10

/** Small enough for a slow line to send within the widget's 20 seconds, and for any proxy. */
export const CHUNK_SIZE = 256 * 1024

/** A larger image is fetched only when somebody asks for it. */
export const PREVIEW_LIMIT = 8 * MEGABYTE

export const chunkCount = (size: number) => Math.ceil(size / CHUNK_SIZE)

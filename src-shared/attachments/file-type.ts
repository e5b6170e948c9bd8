export const OPAQUE = 'application/octet-stream'
const imageTypes = ['image/png', 'image/jpeg', 'image/gif', 'image/webp'] as const

/** All that a file is ever served as. None of these can carry a script. */
export const fileTypes = [...imageTypes, OPAQUE] as const
export type FileType = (typeof fileTypes)[number]

const signatures: Record<(typeof imageTypes)[number], RegExp> = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
}

/** By the first bytes alone. A file's name, and the type that its sender claims, prove nothing. */
export function fileTypeOf(bytes: Uint8Array): FileType {
  const start = [...bytes.subarray(0, 12)].map((byte) => byte.toString(16).padStart(2, '0'))
  return imageTypes.find((type) => signatures[type].test(start.join(''))) ?? OPAQUE
}

export const isImage = ({ type }: { readonly type: FileType }) => type !== OPAQUE

/** The keys under which a company writes the notice that the API knows by `name`. */
export const noticePartsOf = (name: string) => ({ title: `${name}.title`, body: `${name}.body` })

/** The name of the notice that a key is part of. */
export const noticeOf = (key: string) => key.replace(/\.(title|body)$/, '')

/** All the keys that a notice may be made of. */
export const keysOfNotice = (name: string) => [name, ...Object.values(noticePartsOf(name))]

import cli from '#locales/en/cli.json'
import problems from '#locales/en/problems.json'
import tags from '#locales/en/tags.json'

/** The English catalog. Its shape is the type of every other language and of every key. */
export const english = {
  cli,
  problems,
  tags,
}

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`
}[keyof Tree & string]

export type MessageKey = Paths<typeof english>
export type MessageParams = Readonly<Record<string, string | number>>
export type Translate = (key: MessageKey, params?: MessageParams) => string

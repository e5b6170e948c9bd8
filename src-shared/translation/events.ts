export interface TranslationEvent {
  readonly type: 'text.translated'
  readonly provider: string
  readonly locale: string
  readonly characters: number
}

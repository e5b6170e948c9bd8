/** Text in vue-i18n's syntax, with the marks that it would act on written as literals. */
export function escapeText(text: string): string {
  return text.replace(/[{}@|\\]/g, (mark) => `{'${mark === '\\' ? '\\\\' : mark}'}`)
}

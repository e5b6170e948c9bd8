/** A JSON object in the browser's storage. Where that is blocked or full, it lasts for the page. */
export function storedObject(area: 'localStorage' | 'sessionStorage', key: string) {
  let unsaved: object | undefined
  return {
    read(): object {
      try {
        const value: unknown = unsaved ?? JSON.parse(window[area].getItem(key) ?? '{}')
        return value instanceof Object ? value : {}
      } catch {
        return {}
      }
    },
    write(value: object): void {
      try {
        window[area].setItem(key, JSON.stringify(value))
        unsaved = undefined
      } catch {
        unsaved = value
      }
    },
  }
}

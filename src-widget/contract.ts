// What the loader and the panel know of each other. A page that stays open through an upgrade of
// the server joins an old loader to a new panel, so members may be added here but not changed.

export interface Unread {
  readonly count: number
  readonly optedOut: boolean
}

/** What the present user has typed and not sent. A missing field reads as empty. */
export interface Drafts {
  get(name: string): string
  set(name: string, value: string): void
}

export type Method = 'GET' | 'POST' | 'DELETE'

export interface Loader {
  readonly drafts: Drafts
  /** Rejects if there is no answer, or if the user has changed since it was called. */
  request(method: Method, path: string, body?: object): Promise<Response>
  /** The company's address on the server. */
  apiHost(): string
  assetUrl(name: string): string
  /** The reader's, best first. */
  locales(contactLocale?: string | null): string[]
  theme(): string | undefined
  /** The bell or the site's own button, if it is on the page. */
  anchor(): Element | undefined
  unread(): Unread
  setUnread(unread: Unread): void
  poll(): void
  close(): void
}

export interface Panel {
  /** Rejects if the reader's language could not be loaded. */
  show(): Promise<void>
  hide(): void
  /** Keeps the click that is under way from counting as a click outside. */
  hold(): void
  /** Called after each poll. */
  refresh(): void
  /** Drops all that is shown. An anonymous visitor who has signed in is still the same person. */
  changeUser(isSamePerson: boolean): void
}

export interface PanelModule {
  readonly createPanel: (loader: Loader) => Panel
}

import { createI18n } from 'vue-i18n'
import { english } from '#shared/i18n/catalog'
import { languagesOf, type MessageTree } from '#shared/i18n/catalog-files'
import { DEFAULT_LANGUAGE } from '#shared/i18n/choose-language'
import { pluralRulesOf } from '#shared/i18n/plurals'
import { neededNamespaces } from './needed-namespaces'

// Each file becomes a script of the bundle, which needs no network and no wider content policy.
const files = import.meta.glob<MessageTree>(
  ['../../resources/locales/*/*.json', '!../../resources/locales/en/*'],
  { import: 'default' },
)

export const languages = languagesOf(Object.keys(files))

interface EditedFile {
  readonly language: string
  readonly namespace: string
  readonly messages: MessageTree
}

/** English is always there, and stands in for whatever another language lacks. */
export function createCatalogs() {
  const bundled: Record<string, MessageTree> = { [DEFAULT_LANGUAGE]: english }
  const i18n = createI18n({
    legacy: false,
    locale: DEFAULT_LANGUAGE,
    fallbackLocale: DEFAULT_LANGUAGE,
    missingWarn: false,
    fallbackWarn: false,
    messages: bundled,
    pluralRules: pluralRulesOf(languages),
  })
  const { global } = i18n
  const loads = new Map<string, Promise<void>>()
  let wanted = DEFAULT_LANGUAGE

  function put({ language, namespace, messages }: EditedFile): void {
    const known = global.getLocaleMessage(language)
    global.setLocaleMessage(language, { ...known, [namespace]: messages })
  }

  /** A file that cannot be read is reported, and leaves its part of the screen in English. */
  async function load(language: string, namespace: string): Promise<void> {
    const path = `../../resources/locales/${language}/${namespace}.json`
    const loading =
      loads.get(path) ??
      files[path]?.().then((messages) => put({ language, namespace, messages }), console.error)
    if (loading) loads.set(path, loading)
    await loading
  }

  /** Resolves once there is text for all the code that the window has loaded. */
  async function untilLoaded(): Promise<void> {
    await Promise.all([...neededNamespaces].map((namespace) => load(wanted, namespace)))
  }

  /** The screen changes in one step, when the text is there. */
  async function show(language: string): Promise<void> {
    wanted = language
    await untilLoaded()
    if (wanted === language) global.locale.value = document.documentElement.lang = language
  }

  import.meta.hot?.on('catalog-edited', put)
  return { i18n, untilLoaded, show }
}

export type Catalogs = ReturnType<typeof createCatalogs>

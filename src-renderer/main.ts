import './app/without-eval'
import '@fontsource-variable/inter'
import './ui/theme.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppRoot from './app/AppRoot.vue'
import { createAppRouter } from './app/router'
import { connectToCore, coreKey } from './bridge/core'
import { openTransport } from './bridge/transport'
import { shieldLockedPage } from './features/lock/shield'
import { createCatalogs } from './i18n/catalogs'
import { followLanguage } from './i18n/follow-language'

// Asked for now, the font is there for the first layout, which then need not be done twice.
document.fonts.load('1em "Inter Variable"', 'aą').catch(console.error)

const core = connectToCore(openTransport())
const router = createAppRouter(core)
const catalogs = createCatalogs()
shieldLockedPage()
// By now the page's code has loaded, and has named its namespaces.
router.beforeResolve(catalogs.untilLoaded)

const app = createApp(AppRoot)
  .provide(coreKey, core)
  .use(createPinia())
  .use(catalogs.i18n)
  .use(router)

// Nothing is drawn before the language is known and its text is there.
void app.runWithContext(() => followLanguage(catalogs)).finally(() => app.mount('#app'))

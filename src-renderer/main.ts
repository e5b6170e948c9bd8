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
import { createAppI18n } from './i18n/text'

const core = connectToCore(openTransport())
const router = createAppRouter(core)
shieldLockedPage()

createApp(AppRoot)
  .provide(coreKey, core)
  .use(createPinia())
  .use(createAppI18n())
  .use(router)
  .mount('#app')

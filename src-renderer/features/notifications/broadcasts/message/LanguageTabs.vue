<script setup lang="ts">
import { Check, Plus } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, reactive, watchEffect } from 'vue'
import { coverageOf, wordingIn } from '#shared/notifications/wording'
import { LANGUAGES, namedOptions } from '../../../../i18n/codes'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import UiIconButton from '../../../../ui/UiIconButton.vue'
import UiPicker from '../../../../ui/UiPicker.vue'
import BroadcastTranslation from '../../../translation/BroadcastTranslation.vue'
import { useEditor } from '../editor'

const t = useText()
const formats = useFormats()
const editor = useEditor()

/** A tab stays once it has been shown, so that emptying its text does not close it. */
const locales = reactive(new Set([editor.broadcast.defaultLocale]))
watchEffect(() => {
  for (const { locale } of [...editor.broadcast.wordings, editor]) locales.add(locale)
})

const tabs = computed(() =>
  [...locales].map((locale) => {
    const { wordings, defaultLocale } = editor.broadcast
    const isRefused = editor.words.problems.some(({ field }) => field?.endsWith(`.${locale}`))
    if (!isRefused && wordingIn(wordings, locale).unreviewed?.length) {
      return { locale, state: 'unreviewed' } as const
    }
    const state = isRefused ? 'refused' : coverageOf(wordings, defaultLocale, locale)
    return { locale, state: locale === defaultLocale && !isRefused ? 'default' : state } as const
  }),
)
const others = computed(() =>
  namedOptions(LANGUAGES, formats.value.language).filter(({ value }) => !locales.has(value)),
)
</script>

<template>
  <TabsRoot v-model="editor.locale">
    <div class="flex items-end gap-3 border-b">
      <TabsList :aria-label="t('broadcasts.languages.title')" class="flex flex-wrap gap-x-5">
        <TabsTrigger
          v-for="{ locale, state } in tabs"
          :key="locale"
          :value="locale"
          class="-mb-px flex h-8 items-center gap-1 border-b-2 border-transparent data-[state=active]:border-accent data-[state=active]:font-semibold"
          :class="
            state === 'refused'
              ? 'text-danger'
              : ['empty', 'partial', 'unreviewed'].includes(state)
                ? 'text-warning'
                : 'text-muted data-[state=active]:text-text'
          "
        >
          {{ formats.language(locale) }}
          <Check v-if="state === 'complete'" class="size-3.5" />
          <template v-else-if="state === 'unreviewed'"
            >· {{ t('translation.fill.review') }}</template
          >
          <template v-else-if="state !== 'default'"
            >· {{ t(`broadcasts.languages.states.${state}`) }}</template
          >
        </TabsTrigger>
      </TabsList>
      <UiPicker
        v-if="editor.canWrite"
        single
        :label="t('broadcasts.languages.add')"
        :options="others"
        :model-value="[]"
        @update:model-value="editor.locale = $event[0] ?? editor.locale"
      >
        <UiIconButton :icon="Plus" :label="t('broadcasts.languages.add')" class="mb-0.5" />
      </UiPicker>
    </div>
    <TabsContent
      :key="editor.locale"
      :value="editor.locale"
      tabindex="-1"
      class="pt-3.5 outline-none"
      ><slot
    /></TabsContent>
    <BroadcastTranslation :locales="[...locales]" />
  </TabsRoot>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import KeysSection from './KeysSection.vue'
import OriginsSection from './OriginsSection.vue'
import OutsideLink from './OutsideLink.vue'
import SnippetSection from './SnippetSection.vue'
import { useSite } from './use-site'
import { useWidgetOptions } from './use-widget-options'

const t = useText()
const toasts = useToasts()
const site = useSite()
const { company, save } = useWidgetOptions()

const isChangelogForced = computed(() => site.value?.hosting?.changelog_always_public ?? false)
const hasChangelog = computed(
  () => isChangelogForced.value || company.value?.changelogIsPublic === true,
)
const pages = computed(() =>
  (['roadmap', 'help', 'changelog'] as const).filter(
    (page) => page !== 'changelog' || hasChangelog.value,
  ),
)
</script>

<template>
  <div class="flex flex-col gap-8">
    <SnippetSection v-if="site" :site />
    <UiSection :title="t('embedding.options.title')">
      <UiSetting
        :title="t('embedding.options.approval')"
        :hint="t('embedding.options.approvalHint')"
      >
        <UiSwitch
          :label="t('embedding.options.approval')"
          :model-value="company?.requestsNeedApproval ?? false"
          @update:model-value="toasts.attempt(save({ requestsNeedApproval: $event }))"
        />
      </UiSetting>
      <UiSetting
        :title="t('embedding.options.changelog')"
        :hint="
          t(
            isChangelogForced
              ? 'embedding.options.changelogForced'
              : 'embedding.options.changelogHint',
          )
        "
      >
        <UiSwitch
          :label="t('embedding.options.changelog')"
          :model-value="hasChangelog"
          :disabled="isChangelogForced"
          @update:model-value="toasts.attempt(save({ changelogIsPublic: $event }))"
        />
      </UiSetting>
      <div v-if="site" class="flex flex-wrap gap-x-4 gap-y-1">
        <span class="grow">{{ t('embedding.pages.title') }}</span>
        <OutsideLink v-for="page in pages" :key="page" :href="`${site.url}/${page}`">
          {{ t(`embedding.pages.${page}`) }}
        </OutsideLink>
      </div>
    </UiSection>
    <OriginsSection :of-server="site?.hosting?.allowed_origins" />
    <KeysSection :of-server="site?.hosting?.extra_public_keys" />
  </div>
</template>

<script setup lang="ts">
import { useText } from '../../i18n/text'
import OutsideLink from './OutsideLink.vue'
import { useSite } from './use-site'

const t = useText()
const site = useSite()
</script>

<template>
  <OutsideLink
    v-if="site"
    :href="`${site.url}/sample`"
    :title="t('embedding.sample.hint')"
    class="h-8 justify-between border border-accent/15 bg-accent-tint px-2.5"
  >
    {{ t('embedding.try') }}
  </OutsideLink>
</template>

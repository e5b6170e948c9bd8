<script setup lang="ts">
import { MapIcon } from '@lucide/vue'
import { useRoute } from 'vue-router'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiNavLink from '../../ui/UiNavLink.vue'

const t = useText()
const route = useRoute()
const formats = useFormats()
const { data: board } = useQuery('roadmap.counts', null)
</script>

<template>
  <UiNavLink
    to="/roadmap"
    :icon="MapIcon"
    :label="t('roadmap.title')"
    :current="route.name === 'roadmap'"
    :count="board?.pending ? formats.number(board.pending) : undefined"
    :title="board?.pending ? t('roadmap.pending', { count: board.pending }) : undefined"
  />
</template>

<script setup lang="ts">
import { z } from 'zod'
import { useText } from '../../i18n/text'
import UiColumn from '../../ui/UiColumn.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import AppealConversation from './AppealConversation.vue'
import AppealList from './AppealList.vue'
import NewAppeal from './NewAppeal.vue'

const t = useText()
const { filter, selectedId, change } = useRouteFilter(
  z.object({ page: z.coerce.number().int().min(1).catch(1) }),
)
</script>

<template>
  <section :aria-label="t('app.pages.appeals')" class="flex min-w-0 grow flex-col">
    <AppealConversation v-if="selectedId" :id="selectedId" :key="selectedId" />
    <template v-else>
      <UiPageHeader :title="t('app.pages.appeals')" />
      <UiColumn>
        <NewAppeal />
        <AppealList :page="filter.page" @turn="change({ page: $event })" />
      </UiColumn>
    </template>
  </section>
</template>

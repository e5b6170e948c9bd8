<script setup lang="ts">
import { Hourglass, MapIcon } from '@lucide/vue'
import { computed, useId } from 'vue'
import { useRouter } from 'vue-router'
import { enumOptions } from '#shared/i18n/enums'
import { lanes } from '#shared/roadmap/lanes'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'
import OutsideLink from '../widget/OutsideLink.vue'
import { useSite } from '../widget/use-site'
import { provideBoard } from './board'
import BoardHints from './BoardHints.vue'
import BoardLane from './BoardLane.vue'
import CardPane from './CardPane.vue'
import ScheduleDialog from './ScheduleDialog.vue'
import { useBoardKeys } from './use-board-keys'

const t = useText()
const desk = useDesk()
const router = useRouter()
const layout = useLayout()
const helpId = useId()
const site = useSite()
const board = provideBoard()
const onLaneKey = useBoardKeys(board)
const { data: counts, problems } = useQuery('roadmap.counts', null)

const filters = computed(() => [
  { value: '' as const, label: t('roadmap.allCards') },
  ...enumOptions(t, 'visibility'),
])
const whyEmpty = computed(() => (desk.sync?.download ? 'incomplete' : 'none'))
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('roadmap.title')">
      <template #after>
        <UiChip
          v-if="counts?.pending"
          as="button"
          tone="warning"
          :icon="Hourglass"
          :aria-pressed="board.visibility === 'pending'"
          class="ml-3"
          @click="board.show(board.visibility === 'pending' ? undefined : 'pending')"
        >
          {{ t('roadmap.pending', { count: counts.pending }) }}
        </UiChip>
      </template>
      <OutsideLink v-if="site && layout.fitsTwoPanes" :href="`${site.url}/roadmap`" class="mr-3">
        {{ t('roadmap.publicPage') }}
      </OutsideLink>
      <UiSelect
        layout="bare"
        :label="t('tickets.fields.visibility')"
        :options="filters"
        :model-value="board.visibility ?? ''"
        @update:model-value="board.show($event || undefined)"
      />
    </UiPageHeader>
    <UiFailure v-if="problems.length > 0 && !counts" :problems />
    <UiEmpty
      v-else-if="counts?.cards === 0"
      :icon="MapIcon"
      :title="t(`roadmap.empty.${whyEmpty}.title`)"
      :hint="t(`roadmap.empty.${whyEmpty}.hint`)"
    >
      <UiButton
        v-if="whyEmpty === 'none' && desk.can('settings.widget')"
        @click="router.push('/settings/widget')"
        >{{ t('roadmap.setUpWidget') }}</UiButton
      >
    </UiEmpty>
    <div v-else-if="counts" class="flex min-h-0 grow gap-2 overflow-x-auto p-3">
      <BoardLane v-for="lane in lanes" :key="lane" :lane :help-id @key="onLaneKey($event, lane)" />
      <p :id="helpId" hidden>
        {{ t(desk.can('roadmap.edit') ? 'roadmap.keys' : 'roadmap.readingKeys') }}
      </p>
    </div>
    <BoardHints v-if="counts?.cards && layout.fitsTwoPanes && desk.can('roadmap.edit')" />
  </div>
  <CardPane v-if="board.selectedId" :id="board.selectedId" />
  <ScheduleDialog
    v-if="board.scheduling"
    :card="board.scheduling"
    @close="board.scheduling = undefined"
  />
</template>

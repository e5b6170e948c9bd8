<script setup lang="ts">
import { ChevronsUpDown } from '@lucide/vue'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiChip from '../../ui/UiChip.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from './desk'
import { useSwitching } from './use-switching'

const t = useText()
const desk = useDesk()
const { choices, switchTo } = useSwitching()
</script>

<template>
  <UiMenu>
    <template #trigger>
      <button
        type="button"
        data-testid="company"
        class="flex h-9 min-w-0 items-center gap-2 rounded-sm px-1.5 hover:bg-hover"
      >
        <UiAvatar :name="desk.companyName" />
        <span dir="auto" class="truncate text-body font-semibold">{{ desk.companyName }}</span>
        <UiChip v-if="desk.account.server.kind === 'demo'" tone="accent">
          {{ t('accounts.demoMark') }}
        </UiChip>
        <ChevronsUpDown v-else class="text-muted" />
      </button>
    </template>
    <UiMenuItem
      v-for="company in choices"
      :key="company.id"
      :label="company.name"
      :checked="company.id === desk.account.company.id"
      @select="switchTo(company)"
    >
      <UiAvatar :name="company.name" small />
    </UiMenuItem>
  </UiMenu>
</template>

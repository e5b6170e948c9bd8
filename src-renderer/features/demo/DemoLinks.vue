<script setup lang="ts">
import { Drama } from '@lucide/vue'
import { personaNames, personas, type Persona } from '#shared/demo/personas'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from '../companies/desk'
import SampleLink from '../widget/SampleLink.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()

const tryAs = (persona: Persona) => toasts.attempt(core.command('account.tryPersona', { persona }))
</script>

<template>
  <div class="flex shrink-0 flex-col">
    <SampleLink v-if="!desk.isPlatform && !desk.block" />
    <UiMenu>
      <template #trigger>
        <button
          type="button"
          class="flex h-[30px] items-center gap-2 rounded-sm px-2 hover:bg-hover"
        >
          <Drama class="text-muted" />
          {{ t('demo.tryAs') }}
        </button>
      </template>
      <UiMenuItem
        v-for="persona in personaNames"
        :key="persona"
        :label="t(`demo.persona.${persona}`)"
        :checked="personas[persona].email === desk.account.user.email"
        @select="tryAs(persona)"
      >
        <UiAvatar :name="personas[persona].name" small />
      </UiMenuItem>
    </UiMenu>
  </div>
</template>

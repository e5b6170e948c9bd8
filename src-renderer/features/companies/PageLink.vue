<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'
import { useNavigation } from '../../app/navigation/use-navigation'

/** A link to another module. If that is closed to the user, its content stays as plain text. */
defineProps<{ to: RouteLocationRaw; linkClass?: string; linkTitle?: string }>()
const navigation = useNavigation()
</script>

<template>
  <RouterLink v-if="navigation.leadsTo(to)" :to :class="linkClass" :title="linkTitle">
    <slot :is-link="true" />
  </RouterLink>
  <span v-else><slot :is-link="false" /></span>
</template>

<script setup lang="ts">
import UiColumn from '../../ui/UiColumn.vue'
import WidgetSettings from './WidgetSettings.vue'
</script>

<template>
  <UiColumn><WidgetSettings /></UiColumn>
</template>

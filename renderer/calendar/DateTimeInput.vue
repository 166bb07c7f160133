<script setup lang="ts">
import { computed } from 'vue';
import { instantToMoment, isWholeDay, momentToInstant } from '../../shared/calendar/moments';

const moment = defineModel<string>({ required: true });
/** `edge`: which midnight stands for a whole day. */
const { edge = 'start' } = defineProps<{ edge?: 'start' | 'end' }>();

// The control knows no whole days, seconds or offsets. A moment that has them is kept until it is changed.
const shown = computed({
  get: () =>
    moment.value && isWholeDay(moment.value)
      ? instantToMoment(momentToInstant(moment.value, 'UTC', edge), 'UTC')
      : moment.value.slice(0, 16),
  set: (typed) => (moment.value = typed),
});
</script>

<template>
  <input v-model="shown" type="datetime-local" max="9999-12-31T23:59" />
</template>

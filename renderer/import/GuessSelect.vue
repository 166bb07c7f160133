<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; value: Value | undefined; choices: readonly (readonly [Value, string])[] }>();
defineEmits<{ choose: [Value] }>();
</script>

<template>
  <label class="field">
    {{ label }}
    <select
      :value="value"
      :aria-label="label"
      @change="$emit('choose', ($event.target as HTMLSelectElement).value as Value)"
    >
      <option v-for="[choice, text] in choices" :key="choice" :value="choice">{{ text }}</option>
    </select>
  </label>
</template>

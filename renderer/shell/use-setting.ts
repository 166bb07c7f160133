import { computed, type WritableComputedRef } from 'vue';
import type { Settings } from '../../shared/project/project';
import { useProjectStore } from '../stores/project';

/** One of the project's settings as a model for a control. Each change is an undo step. */
export function useSetting<Name extends keyof Settings>(
  name: Name,
  label: string,
): WritableComputedRef<Settings[Name]> {
  const projects = useProjectStore();
  return computed({
    get: () => projects.project.settings[name],
    set: (value) => projects.edit(`changing ${label}`, { kind: 'set-settings', settings: { [name]: value } }),
  });
}

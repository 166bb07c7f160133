import { shallowRef, type Ref } from 'vue';
import { nextTurn } from './paced';

/** Becomes true a turn after a component is set up, so that its heavy part can be built in a task of its own. */
export function useNextTurn(): Readonly<Ref<boolean>> {
  const hasCome = shallowRef(false);
  void nextTurn().then(() => (hasCome.value = true));
  return hasCome;
}

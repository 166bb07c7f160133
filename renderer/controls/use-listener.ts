import { onMounted, onUnmounted } from 'vue';

/** Listens on the whole document for as long as the calling component is mounted. */
export function useListener<Name extends keyof DocumentEventMap>(
  name: Name,
  listener: (event: DocumentEventMap[Name]) => void,
): void {
  onMounted(() => document.addEventListener(name, listener));
  onUnmounted(() => document.removeEventListener(name, listener));
}

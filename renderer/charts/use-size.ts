import { shallowRef, watch, type Ref } from 'vue';
import type { Size } from '../../shared/charts/sketch';

/** The room inside an element, without its scroll bars. */
export function useSize(element: Readonly<Ref<HTMLElement | null>>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  watch(
    element,
    (observed, _, onCleanup) => {
      if (!observed) return;
      const measure = (): void => {
        const { clientWidth: width, clientHeight: height } = observed;
        if (width !== size.value.width || height !== size.value.height) size.value = { width, height };
      };
      const observer = new ResizeObserver(measure);
      observer.observe(observed);
      measure();
      onCleanup(() => observer.disconnect());
    },
    { flush: 'post' },
  );
  return size;
}

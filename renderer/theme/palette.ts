import { shallowRef, type Ref } from 'vue';
import type { ChartColours } from '../../shared/charts/palette';

const VARIABLES: Record<keyof Look, string> = {
  font: '--font',
  surface: '--surface',
  surfaceAlt: '--surface-alt',
  border: '--border',
  text: '--text',
  textMuted: '--text-muted',
  accent: '--accent',
  early: '--early',
  onTime: '--on-time',
  late: '--late',
  good: '--good',
  warning: '--warning',
  closed: '--closed',
  changeover: '--changeover',
};

type Look = ChartColours & { readonly font: string };
export type Palette = Look & { readonly dark: boolean };

function readPalette(dark: boolean): Palette {
  const style = getComputedStyle(document.documentElement);
  const entries = Object.entries(VARIABLES).map(([name, variable]) => [name, style.getPropertyValue(variable).trim()]);
  return { ...(Object.fromEntries(entries) as Look), dark };
}

function followSystem(): Ref<Palette> {
  const darkScheme = matchMedia('(prefers-color-scheme: dark)');
  const followed = shallowRef(readPalette(darkScheme.matches));
  darkScheme.addEventListener('change', () => (followed.value = readPalette(darkScheme.matches)));
  return followed;
}

let palette: Ref<Palette> | undefined;

/** The theme's variables as plain values, for a canvas, which cannot read CSS. */
export const usePalette = (): Readonly<Ref<Palette>> => (palette ??= followSystem());

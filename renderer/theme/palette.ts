import { shallowRef, type Ref } from 'vue';

const VARIABLES = {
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
} as const;

type Colours = Readonly<Record<keyof typeof VARIABLES, string>>;
export type Palette = Colours & { readonly dark: boolean };

function readPalette(dark: boolean): Palette {
  const style = getComputedStyle(document.documentElement);
  const entries = Object.entries(VARIABLES).map(([name, variable]) => [name, style.getPropertyValue(variable).trim()]);
  return { ...(Object.fromEntries(entries) as Colours), dark };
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

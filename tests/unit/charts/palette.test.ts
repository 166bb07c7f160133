import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PRINT_COLOURS, tint } from '../../../shared/charts/palette';

it("prints in the colours of the window's light theme", () => {
  const [light] = readFileSync(new URL('../../../renderer/theme/variables.css', import.meta.url), 'utf8').split(
    '@media',
  );
  for (const [name, colour] of Object.entries(PRINT_COLOURS)) {
    expect(light).toContain(`--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}: ${colour};`);
  }
});

it('thins a colour with the surface, however briefly that is written', () => {
  expect(tint('#0000ff', 0.2, { ...PRINT_COLOURS, surface: '#fff' })).toBe('#ccccff');
});

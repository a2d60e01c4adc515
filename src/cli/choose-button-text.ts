import { formatContrast } from '../color/contrast.js';
import { toHex } from '../color/format.js';
import { type Button, buttonChoice } from '../setup/button-text.js';
import { ask, canAsk } from './ask.js';
import { painted } from './show-color.js';
import { print } from './terminal.js';

const shown = ({ fill, text }: Button): string => painted(fill, '  Button  ', text);

/**
 * Where white nearly reads on the brand, shows both buttons, and in a terminal asks which one it is. Anywhere else the
 * color stays exact. Gives the value for `ui.onBrand`, if it needs one.
 */
export async function chooseButtonText(brand: string): Promise<string | undefined> {
  const choice = buttonChoice(brand);
  if (!choice) return undefined;
  const { exact, white, ratio, advisesWhite } = choice;
  const advice = (isAdvised: boolean): string => (isAdvised ? ' (advised)' : '');
  print(`White text has only ${formatContrast('wcag', ratio)} on this color, and needs 4.5:1. A button can be:`);
  print(`  1 ${shown(exact)} exactly ${toHex(exact.fill)}, with dark text${advice(!advisesWhite)}`);
  print(`  2 ${shown(white)} darkened to ${toHex(white.fill)}, with white text${advice(advisesWhite)}`);
  if (!canAsk()) {
    print(
      "With nobody to ask, the color stays exact, as in 1. For 2, set onBrand: '#fff' in its ui, as --on-brand white does.",
    );
    return undefined;
  }
  const advised = advisesWhite ? '2' : '1';
  const answer = await ask(`Which button? Type 1 or 2, or Enter for ${advised}: `, (typed) =>
    ['1', '2'].find((number) => number === (typed || advised)),
  );
  return answer === '2' ? '#fff' : undefined;
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SCRIPT = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe-core finds wrong on a page, a line for each rule. `options` are those of `axe.run`. */
export async function axeViolations(page, options = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(SCRIPT);
  return page.evaluate(async (given) => {
    // To describe each element that passes, and send that out of the page, takes longer than the checks do.
    const { violations } = await window.axe.run({ ...given, resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, options);
}

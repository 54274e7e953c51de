// Uses the timeline page as a person would.
import { openExample } from './example-page.mjs';

export async function openTimeline(browser) {
  const example = await openExample(browser, 'timeline');
  const { page } = example;
  await page.waitForSelector('.bar');
  return {
    ...example,
    settled: () =>
      page.waitForFunction(() => document.querySelector('#status').hidden, { polling: 50 }),
    slideTo: (slice) => example.slide('#slice', slice),
  };
}

import { expect, withPage } from '../browser.js';

/**
 * Calls each function of these modules in turn. They share the server's data, so each writes to
 * other records. They also share a page, since starting one takes longer than most of them do.
 */
export function visitEach(baseURL, modules, { hasScripts = true } = {}) {
  const options = {
    baseURL,
    locale: 'en-US',
    javaScriptEnabled: hasScripts,
    reducedMotion: 'reduce',
  };
  return withPage(options, async (page, complaints) => {
    async function open(path, language = 'en') {
      await page.context().addCookies([{ name: 'language', value: language, url: baseURL }]);
      await page.goto(path);
      // Next.js adds this element in an effect, so once the page has hydrated.
      await expect(page.locator('next-route-announcer')).toHaveCount(hasScripts ? 1 : 0);
    }

    for (const drive of modules.flatMap(Object.values)) {
      await drive({ page, open, complaints, baseURL, hasScripts });
      expect(complaints, drive.name).toEqual([]);
    }
  });
}

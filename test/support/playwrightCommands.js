/** What tests in Chromium and Firefox can ask of Playwright. */
export const playwrightCommands = {
  clickAt: ({ page }, { x, y }) => page.mouse.click(x, y),
};

/**
 * The manual's samples that this check runs, each with its page. One whose name starts with `app/`
 * is written there in the installed app, beside the routes of this folder's `app/`. To add one, list
 * it here, give it a route unless it is a page, and export a function that drives it from manual.js.
 */
export const SAMPLES = {
  'app/account/actions.ts': 'docs/guides/forms.md',
  'app/account/AccountForm.tsx': 'docs/guides/forms.md',
  'app/delivery/DeliveryForm.tsx': 'docs/guides/server-rendering.md',
  'app/invoice/Total.tsx': 'docs/guides/server-rendering.md',
  'app/jobs/JobLinks.tsx': 'docs/guides/tabs.md',
  'bookRepair.ts': 'docs/guides/testing.md',
};

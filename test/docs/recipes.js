/**
 * The samples that are compiled and run in compat/recipes, each with its page. They may import its
 * packages and each other, so `samples.test.ts` leaves out exactly these.
 */
export const RECIPES = {
  'schemaFields.tsx': 'docs/guides/enums.md',
  'RoleField.tsx': 'docs/guides/enums.md',
  'PriorityField.tsx': 'docs/guides/enums.md',
  'severityField.tsx': 'docs/guides/enums.md',
  'ContactField.tsx': 'docs/guides/enums.md',
  'payments.ts': 'docs/guides/unions.md',
  'filters.ts': 'docs/guides/url-state.md',
  'RouterFilters.tsx': 'docs/guides/url-state.md',
  'NuqsFilters.tsx': 'docs/guides/url-state.md',
  'PaymentField.tsx': 'docs/guides/unions.md',
  'PaymentForm.tsx': 'docs/guides/forms.md',
  'OrderForm.tsx': 'docs/guides/forms.md',
  'TanStackField.tsx': 'docs/guides/forms.md',
  'FormikField.tsx': 'docs/guides/forms.md',
  'ConformField.tsx': 'docs/guides/forms.md',
  'View.tsx': 'docs/guides/states.md',
  'Members.tsx': 'docs/guides/states.md',
  'Team.tsx': 'docs/guides/data-libraries.md',
  'Balance.tsx': 'docs/guides/data-libraries.md',
};

/**
 * The samples that are compiled and run in compat/recipes, each with its page. They may import its
 * packages and each other, so `samples.test.ts` leaves out exactly these.
 */
export const RECIPES = {
  'schemaFields.tsx': 'docs/enums.md',
  'RoleField.tsx': 'docs/enums.md',
  'PriorityField.tsx': 'docs/enums.md',
  'severityField.tsx': 'docs/enums.md',
  'sizeSchema.ts': 'docs/enums.md',
  'ContactField.tsx': 'docs/enums.md',
  'payments.ts': 'docs/newer-server.md',
  'filters.ts': 'docs/url-state.md',
  'RouterFilters.tsx': 'docs/url-state.md',
  'NuqsFilters.tsx': 'docs/url-state.md',
  'PaymentField.tsx': 'docs/unions.md',
  'PaymentForm.tsx': 'docs/forms.md',
  'OrderForm.tsx': 'docs/forms.md',
  'TanStackField.tsx': 'docs/forms.md',
  'FormikField.tsx': 'docs/forms.md',
  'ConformField.tsx': 'docs/forms.md',
};

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tidyPropTable } from '../../.storybook/propTable';

const required = ['options', 'cases', 'state'];
const inOrder = [...required, 'label', 'loading', 'error', 'message', 'onRetry', 'className'];

test("a prop table's order does not depend on the order in which the compiler lists the props", () => {
  const listings = fc.shuffledSubarray(inOrder, { minLength: inOrder.length });
  const property = fc.property(listings, (names) => {
    const rows = names.map((name) => [name, { name, type: { required: required.includes(name) } }]);
    expect(Object.keys(tidyPropTable({ argTypes: Object.fromEntries(rows) }))).toEqual(inOrder);
  });
  fc.assert(property, { seed: 1 });
});

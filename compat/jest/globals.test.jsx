import { expect, test } from '@jest/globals';

// The docs tell users to add these.
test.each(['fetch', 'Request', 'Response', 'ReadableStream', 'TextDecoder', 'TextEncoder'])(
  'jest-environment-jsdom lacks %s',
  (name) => expect(globalThis[name]).toBeUndefined(),
);

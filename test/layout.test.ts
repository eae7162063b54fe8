import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no folder of the source has more than 20 files', () => {
  const entries = readdirSync('src', { recursive: true, withFileTypes: true });
  const counts = new Map();
  for (const { parentPath } of entries.filter((entry) => entry.isFile())) {
    counts.set(parentPath, (counts.get(parentPath) ?? 0) + 1);
  }
  expect(counts.size).toBeGreaterThan(10);
  expect([...counts].filter(([, count]) => count > 20)).toEqual([]);
});

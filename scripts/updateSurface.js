// Rewrites the report of the public surface from the built package. The list of released names
// only grows, so that a removal still fails the tests afterwards.
import { writeFileSync } from 'node:fs';
import { RELEASED, REPORT, readReleased, readSurface, sortedSet } from '../test/package/surface.js';

const { report, names } = readSurface();
writeFileSync(REPORT, report);
writeFileSync(RELEASED, `${sortedSet([...readReleased(), ...names]).join('\n')}\n`);

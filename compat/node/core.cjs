/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what is tested. */
const { createApiClient, enumKeyOf, enumSchema, match } = require('union-kit/core');

const Day = { Friday: 0, Saturday: 1 };

createApiClient()
  .request('data:application/json,"0"', { schema: enumSchema(Day) })
  .then((day) => match(day, { 0: () => console.log(`${enumKeyOf(Day, day)} is a ${typeof day}`) }));

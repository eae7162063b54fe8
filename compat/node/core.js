import { createApiClient, enumKeyOf, enumSchema, match } from 'union-kit/core';

const Day = { Friday: 0, Saturday: 1 };

createApiClient()
  .request('data:application/json,"0"', { schema: enumSchema(Day) })
  .then((day) => match(day, { 0: () => console.log(`${enumKeyOf(Day, day)} is a ${typeof day}`) }));

import { z } from 'zod';

const zodError = z
  .object({
    lines: z.array(z.object({ count: z.number('Too few.') })),
    tags: z.array(z.string('Bad.')),
  })
  .safeParse({ lines: [{ count: 1 }, {}], tags: ['a', 1] }).error;
const ROW_AND_LIST = { 'lines.1.count': 'Too few.', tags: 'Bad.' };

/**
 * Each format, as a body and its field errors. Those with a version have the shape and the names
 * that this version gave for an order with rows, a list and a nested object.
 */
export const REFUSALS = {
  'Rails 6.1': [
    {
      'lines[1].count': ['must be greater than 0'],
      'address.city': ["can't be blank"],
      title: ["can't be blank", 'is too short'],
      base: ['The shop is closed'],
    },
    {
      'lines.1.count': 'must be greater than 0',
      'address.city': "can't be blank",
      title: "can't be blank",
    },
  ],
  'Django REST 3.17': [
    {
      message: ['Required.'],
      method: { iban: ['Required.'] },
      lines: [{}, { count: ['Too few.'] }, { non_field_errors: ['Sold out.'] }],
      tags: { 1: ['Bad.'] },
    },
    { message: 'Required.', 'method.iban': 'Required.', 'lines.2': 'Sold out.', ...ROW_AND_LIST },
  ],
  'Django REST 3.17, in full detail': [
    {
      message: [{ message: 'Required.', code: 'required' }],
      lines: [{}, { message: [{ message: 'Long.', code: 'max_length' }] }],
    },
    { message: 'Required.', 'lines.1.message': 'Long.' },
  ],
  'Django REST, with rows by number': [
    { lines: { 1: { count: ['Too few.'] } }, tags: ['Bad.'] },
    ROW_AND_LIST,
  ],
  'Django REST, for many': [[{}, { email: ['Required.'] }], { '1.email': 'Required.' }],
  'FastAPI 0.136': [
    {
      detail: [
        { type: 'int_parsing', loc: ['query', 'page'], msg: 'No number.', input: 'x' },
        { type: 'missing', loc: ['body', 'body'], msg: 'Field required', input: {} },
        {
          type: 'string_too_short',
          loc: ['body', 'method', 'sepa', 'iban'],
          msg: 'Short.',
          input: 'DE',
        },
        {
          type: 'greater_than_equal',
          loc: ['body', 'lines', 1, 'count'],
          msg: 'Too few.',
          input: 0,
        },
        { type: 'int_parsing', loc: ['body', 'tags', 1], msg: 'Bad.', input: 'x' },
        { type: 'json_invalid', loc: ['body', 1], msg: 'JSON decode error', input: {} },
      ],
    },
    { page: 'No number.', body: 'Field required', 'method.sepa.iban': 'Short.', ...ROW_AND_LIST },
  ],
  'Laravel 8': [
    {
      message: 'The given data was invalid.',
      errors: { 'lines.1.count': ['Too few.'], 'tags.1': ['Bad.'] },
    },
    ROW_AND_LIST,
  ],
  'ASP.NET Core 10': [
    {
      title: 'One or more validation errors occurred.',
      status: 400,
      errors: {
        IBAN: ['Required.'],
        FirstName: ['Required.'],
        'Lines[1].VATRate': ['Required.'],
        '$.lines[1].count': ['Too few.'],
        $: ['No JSON.'],
      },
    },
    {
      iban: 'Required.',
      firstName: 'Required.',
      'lines.1.vatRate': 'Required.',
      'lines.1.count': 'Too few.',
    },
  ],
  'JSON:API': [
    {
      errors: [
        {
          status: '422',
          source: { pointer: '/data/attributes/lines/1/count' },
          title: 'Invalid',
          detail: 'Too few.',
        },
        { source: { pointer: '/data/relationships/tags/data/0' }, title: 'Bad.' },
        { source: { parameter: 'sort' }, detail: 'Unknown.' },
        { source: { pointer: '/data' }, detail: 'Closed.' },
        { title: 'Later.' },
      ],
    },
    { ...ROW_AND_LIST, sort: 'Unknown.' },
  ],
  'problem details (RFC 9457)': [
    {
      title: 'Invalid',
      errors: [
        { detail: 'Too few.', pointer: '#/lines/1/count' },
        { detail: 'Odd.', pointer: '#/gr%C3%B6%C3%9Fe~1kg' },
        { detail: 'Whole.', pointer: '#' },
      ],
    },
    { 'lines.1.count': 'Too few.', 'größe/kg': 'Odd.' },
  ],
  'problem details (RFC 7807)': [
    { title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'Too low.' }] },
    { age: 'Too low.' },
  ],
  Spring: [
    {
      error: 'Bad Request',
      path: '/orders',
      errors: [{ field: 'lines[1].count', defaultMessage: 'Too few.' }],
    },
    { 'lines.1.count': 'Too few.' },
  ],
  Symfony: [{ violations: [{ propertyPath: 'tags[1]', title: 'Bad.' }] }, { tags: 'Bad.' }],
  'express-validator': [
    { errors: [{ type: 'field', msg: 'Bad.', path: 'tags[1]' }] },
    { tags: 'Bad.' },
  ],
  'a table of strings': [
    { errors: { Title: 'Bad.', error: 'Bad.', note: { message: 'Long.' } } },
    { Title: 'Bad.', error: 'Bad.', 'note.message': 'Long.' },
  ],
  'a table within an error': [
    { error: { code: 422, details: { tags: ['Bad.'] } } },
    { tags: 'Bad.' },
  ],
  "Zod's issues": [{ issues: zodError.issues }, ROW_AND_LIST],
  "Zod's message, as from Hono": [
    { success: false, error: { message: zodError.message } },
    ROW_AND_LIST,
  ],
  "Zod's tree": [z.treeifyError(zodError), ROW_AND_LIST],
  "Zod's tree, under errors": [{ errors: z.treeifyError(zodError) }, ROW_AND_LIST],
  "Zod's flat errors": [z.flattenError(zodError), { lines: 'Too few.', tags: 'Bad.' }],
  "Zod's flat errors, under errors": [
    { errors: z.flattenError(zodError) },
    { lines: 'Too few.', tags: 'Bad.' },
  ],
  "Zod's flat errors, under error": [
    { error: z.flattenError(zodError) },
    { lines: 'Too few.', tags: 'Bad.' },
  ],
};

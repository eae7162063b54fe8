/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what is tested. */
const { createElement } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');
const { Select } = require('union-kit');

const props = { label: 'Size', name: 'size', options: { Small: 's', XLarge: 'xl' } };
console.log(renderToStaticMarkup(createElement(Select, { ...props, defaultValue: 'xl' })));

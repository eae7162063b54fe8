import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Select } from 'union-kit';

const props = { label: 'Size', name: 'size', options: { Small: 's', XLarge: 'xl' } };
console.log(renderToStaticMarkup(createElement(Select, { ...props, defaultValue: 'xl' })));

import type { Decorator, Preview } from '@storybook/react-vite';
import 'union-kit/styles.css';
import { mockApi } from './mockApi';
import './preview.css';
import { tidyPropTable } from './propTable';

const withPage: Decorator = (Story, { globals, viewMode }) => (
  <div
    className="story-page"
    data-view={viewMode}
    dir={globals.direction}
    style={{ colorScheme: globals.scheme }}
  >
    <Story />
  </div>
);

const preview: Preview = {
  decorators: [withPage],
  loaders: [mockApi],
  argTypesEnhancers: [tidyPropTable],
  async afterEach({ canvasElement }) {
    if (import.meta.env.MODE !== 'test') return;
    const { checkDarkScheme } = await import('./checkDarkScheme');
    await checkDarkScheme(canvasElement);
  },
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'arrowright' },
          { value: 'rtl', title: 'Right to left', icon: 'arrowleft' },
        ],
      },
    },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr' },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { codePanel: true },
    options: {
      storySort: {
        order: [
          'Shirt shop',
          'Controls',
          [
            'Select',
            'RadioGroup',
            'SegmentedControl',
            'CheckboxGroup',
            'Combobox',
            'MultiCombobox',
          ],
          'Unions',
          ['Match', 'VariantField'],
          'Async',
          ['AsyncView', 'LoadingIndicator', 'ErrorNotice'],
          'Forms',
          'Looks',
          'Manual',
          [
            'Start here',
            'What the compiler catches',
            'Enums',
            'Controls',
            'Comboboxes',
            'Forms',
            'URL state',
            'Unions',
            'Fetching',
            'Mutations',
            'Theming',
            'Server rendering',
            'Testing',
            'Migrating',
            'Limits',
            'Performance',
            'Architecture',
          ],
        ],
      },
    },
  },
};

export default preview;

import type { Decorator, Preview } from '@storybook/react-vite';
import { MessagesProvider, type Messages } from 'union-kit';
import * as locales from 'union-kit/locales';
import 'union-kit/styles.css';
import { followValue } from './followValue';
import { mockApi } from './mockApi';
import './preview.css';
import { tidyPropTable } from './propTable';

const messagesIn: Record<string, Messages | undefined> = locales;

const languages = ['en', ...Object.keys(locales)].map((tag) => ({
  value: tag,
  title: new Intl.DisplayNames(tag, { type: 'language' }).of(tag),
}));

const withPage: Decorator = (Story, { globals, viewMode }) => (
  <div
    className="story-page"
    data-view={viewMode}
    lang={globals.language}
    dir={globals.language === 'ar' ? 'rtl' : globals.direction}
    style={{ colorScheme: globals.scheme }}
  >
    <MessagesProvider messages={messagesIn[globals.language]}>
      <Story />
    </MessagesProvider>
  </div>
);

const preview: Preview = {
  decorators: [followValue, withPage],
  loaders: [mockApi],
  argTypesEnhancers: [tidyPropTable],
  async afterEach({ canvasElement, parameters }) {
    if (import.meta.env.MODE !== 'test') return;
    const { checkSource } = await import('./checkSource');
    checkSource(parameters.docs?.source?.code ?? '');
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
    language: {
      description: 'Language of the built-in text',
      toolbar: { icon: 'globe', dynamicTitle: true, items: languages },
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
  initialGlobals: { scheme: 'light', language: 'en', direction: 'ltr' },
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
            'Picker',
            'MultiPicker',
            'Combobox',
            'MultiCombobox',
          ],
          'Unions',
          ['Badge', 'Tabs', 'Match', 'VariantField'],
          'Async',
          ['AsyncView', 'createAsyncView', 'LoadingIndicator', 'ErrorNotice'],
          'Forms',
          'Looks',
          ['Gallery', 'Theming', 'Languages'],
          'Manual',
          ['Start here', 'What the compiler catches', 'Performance', 'Architecture'],
          'Guides',
          [
            'Start',
            'Choices',
            'Pickers',
            'Badges',
            'Tabs',
            'Forms',
            'URL state',
            'Enums',
            'Unions',
            'States',
            'Data libraries',
            'Fetching',
            'Writing',
            'Server rendering',
            'Languages',
            'Theming',
            'Testing',
            'shadcn',
            'Migrating',
          ],
          'Reference',
          [
            'Controls',
            'Lists',
            'Badge and tabs',
            'Forms',
            'Enums',
            'Unions',
            'States',
            'Fetching',
            'Clients',
            'Server',
            'Messages',
            'Styles',
            'Testing',
            'Limits',
          ],
        ],
      },
    },
  },
};

export default preview;

import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'union-kit', colorSecondary: '#4f46e5' }),
});

// Storybook adds a link to another page's section to the history twice, and the first Back would
// then do nothing. As in a browser, going to the present address replaces its entry.
const pushState = history.pushState.bind(history);
history.pushState = (state, unused, url) => {
  const isPresent = new URL(url ?? location.href, location.href).href === location.href;
  if (isPresent) history.replaceState(state, unused, url);
  else pushState(state, unused, url);
};

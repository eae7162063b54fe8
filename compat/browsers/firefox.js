import { playwright } from '@vitest/browser-playwright';

/** A stock Firefox, with its background network services off. */
const launchOptions = {
  channel: 'moz-firefox',
  executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
  firefoxUserPrefs: {
    'app.normandy.enabled': false,
    'app.update.enabled': false,
    'browser.newtabpage.enabled': false,
    'browser.region.network.url': '',
    'browser.safebrowsing.downloads.enabled': false,
    'browser.safebrowsing.malware.enabled': false,
    'browser.safebrowsing.phishing.enabled': false,
    'browser.search.update': false,
    'browser.topsites.contile.enabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'dom.push.connection.enabled': false,
    'extensions.getAddons.cache.enabled': false,
    'extensions.systemAddon.update.enabled': false,
    'extensions.update.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'toolkit.telemetry.enabled': false,
  },
};

/**
 * Vitest looks for the tests' frame by name before it presses a key. Playwright asks a stock Firefox
 * for that name once, and now and then gets none, which would fail a whole file. So this takes the
 * page's newest frame.
 */
export function firefoxProvider() {
  const options = playwright({ launchOptions });
  return {
    ...options,
    providerFactory(project) {
      const provider = options.providerFactory(project);
      const contextOf = provider.getCommandsContext.bind(provider);
      provider.getCommandsContext = (sessionId) => {
        const context = contextOf(sessionId);
        context.frame = async () => context.page.mainFrame().childFrames().at(-1);
        return context;
      };
      return provider;
    },
  };
}

/**
 * Playwright drives an ordinary build of Firefox through WebDriver BiDi. This is an older Playwright,
 * since 1.66 starts with `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 does not know.
 */
import { firefox } from 'playwright-for-firefox';
import { findOnPath } from '../../scripts/chromium.mjs';

/** No telemetry, updates or background requests. The tests need no host name. */
const QUIET = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

export function launchFirefox() {
  const executablePath = process.env.FIREFOX ?? findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX to its path.');
  return firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs: QUIET });
}

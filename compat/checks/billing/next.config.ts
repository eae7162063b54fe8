import config from './app.config';

// The check renames the app's own file, and leaves out work that nothing in a single run would use.
export default {
  ...config,
  experimental: {
    ...config.experimental,
    turbopackFileSystemCacheForBuild: false,
    turbopackFileSystemCacheForDev: false,
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
    turbopackMinify: { server: false },
  },
};

/** These scripts print results that users pipe into other programs, so pnpm's own banner must stay off stdout. */
const PRINTS_RESULTS = /^(podium|example|\w+:build)$/;

module.exports = {
  hooks: {
    // Only for them: a silent reporter everywhere would also hide why an install failed.
    updateConfig: (config) =>
      process.argv.some((word) => PRINTS_RESULTS.test(word)) ? { ...config, reporter: 'silent' } : config,
  },
};

import createNextIntlPlugin from 'next-intl/plugin';

const withMessages = createNextIntlPlugin('./app/_i18n/request.ts');

/** proxy.ts adds to these for pages. */
const EVERYWHERE = {
  'X-Content-Type-Options': 'nosniff',
  // Some addresses hold a token.
  'Referrer-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
};

/** For all but the steps of an LTI launch, which run in a platform's frame and its windows. */
const ISOLATION = {
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

const listed = (headers) => Object.entries(headers).map(([key, value]) => ({ key, value }));

export default withMessages({
  output: 'standalone',
  serverExternalPackages: ['piscina', 'graphile-worker'],
  images: { unoptimized: true },
  outputFileTracingExcludes: {
    '*': ['node_modules/sharp/**', 'node_modules/@img/**', 'node_modules/typescript/**'],
  },
  // `npm run check` does this, so that a first start doesn't wait for it.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  agentRules: false,
  headers: () => [
    { source: '/:path*', headers: listed(EVERYWHERE) },
    { source: '/((?!lti/|api/lti/).*)', headers: listed(ISOLATION) },
    { source: '/api/:path*', headers: listed({ 'Content-Security-Policy': "default-src 'none'" }) },
  ],
  experimental: {
    agentUpgrade: false,
    // proxy.ts holds a body in memory up to the second size, so that the first is what refuses it.
    serverActions: { bodySizeLimit: '2mb' },
    proxyClientMaxBodySize: '3mb',
  },
});

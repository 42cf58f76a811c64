export function assertSupportedPlatform(): void {
  if (process.platform === 'linux' || process.platform === 'darwin') return;
  throw new Error(
    `The embedded servers run on Linux and macOS, not on ${process.platform}. ` +
      'On Windows, use WSL or `docker compose up`.',
  );
}

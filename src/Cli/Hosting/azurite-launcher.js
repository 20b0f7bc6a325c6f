// Loaded before Azurite, which saves its data only when it is asked to stop. Windows has no signal for asking, and a host that is
// killed cannot ask, but on every system the host's end of standard input closes.
process.stdin.on('end', () => {
  if (!process.emit('SIGTERM')) process.exit(0);
}).resume().unref();

// The host may be gone by the time Azurite says goodbye.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

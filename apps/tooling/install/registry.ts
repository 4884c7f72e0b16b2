import { once } from 'node:events';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

/**
 * Starts an empty npm registry on the loopback address. It takes only our scope, and asks no other registry.
 * `npmrc` is the configuration that sends that scope to it.
 */
export async function startRegistry(folder) {
  const server = await runServer({
    configPath: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@coopmac/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `//127.0.0.1:${server.address().port}/`;
  return {
    url: `http:${address}`,
    // npm publishes nothing without a token, although this registry asks for none.
    npmrc: `@coopmac:registry=http:${address}\n${address}:_authToken=rehearsal\n`,
    stop: () => server.close().closeAllConnections(),
  };
}

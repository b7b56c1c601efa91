import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from './bundle.mjs';

const IMPORT = /(?:from |import\()['"]([^'"]+)['"]/g;

/** Writes index.d.ts, and under types/ the declarations that it imports. */
export function writeDeclarations(outdir) {
  const emitted = mkdtempSync(join(tmpdir(), 'api-compat-types-'));
  try {
    emit(emitted);
    const files = new Set(['index.d.ts']);
    for (const file of files) {
      const text = readFileSync(join(emitted, file), 'utf8');
      for (const [, from] of text.matchAll(IMPORT)) {
        // The package has no dependencies, so its users could not resolve such an import.
        if (!from.startsWith('.')) throw new Error(`The public types need ${from}, in ${file}.`);
        files.add(join(dirname(file), from.replace(/\.js$/, '.d.ts')));
      }
      const target = join(outdir, 'types', file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
    writeFileSync(join(outdir, 'index.d.ts'), "export * from './types/index.js';\n");
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}

function emit(folder) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck'];
  const paths = ['--rootDir', 'src', '--outDir', folder, '--newLine', 'lf'];
  const { status } = spawnSync(process.execPath, [tsc, ...flags, ...paths], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('tsc could not write the declarations.');
}

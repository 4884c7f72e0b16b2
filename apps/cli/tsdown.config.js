import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

// These read files of their own: tinypool its threads' code, and the others fonts and Unicode tables.
const UNBUNDLED = ['tinypool', 'pdfkit', 'svg-to-pdfkit', 'fontkit', '@expo-google-fonts/arimo'];

// Node takes longer to load a few hundred small modules than the solver takes to solve, so the command is a bundle.
// Each `await import()` becomes a chunk that loads only when it is needed.
export default defineConfig({
  entry: { main: 'src/main.ts', '*': 'src/workers/*.worker.ts' },
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
  deps: { alwaysBundle: (name) => !UNBUNDLED.includes(name), onlyBundle: false },
  // Fewer bytes to parse, in fewer files. The licences are gathered below.
  outputOptions: {
    comments: false,
    codeSplitting: {
      groups: [{ name: 'start', tags: ['$initial'], test: (id) => !/(src[\\/]main|\.worker)\.ts$/.test(id) }],
    },
  },
  plugins: [
    license({
      thirdParty: { output: 'dist/THIRD-PARTY-NOTICES.txt' },
    }),
  ],
});

import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A folder imports only from the floors below its own. */
const FLOORS = [
  ['engine/base'],
  ['engine/problem'],
  ['engine/pipeline', 'engine/judge'],
  ['engine/programs', 'engine/statement'],
  ['engine/formats', 'engine/search'],
  ['engine/verify', 'engine/report'],
  ['model'],
  ['generators', 'validator', 'checker', 'solutions'],
  ['jury'],
  ['app/library'],
  ['app/cli'],
  ['bench'],
  ['tests'],
];

function placeOf(path) {
  const route = relative(import.meta.dirname, path).replaceAll(sep, '/');
  const holds = (folder) => route.startsWith(`${folder}/`);
  return { folder: FLOORS.flat().find(holds), level: FLOORS.findIndex((floor) => floor.some(holds)) };
}

const floors = {
  create(context) {
    const here = placeOf(context.filename);
    const check = ({ source }) => {
      if (!String(source?.value).startsWith('.')) return;
      const there = placeOf(resolve(dirname(context.filename), source.value));
      if (there.folder === here.folder || there.level < here.level) return;
      const message = `${here.folder}/ may import only from the floors below it; see docs/architecture.md.`;
      context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

export default typescript.config(
  { ignores: ['dist', 'out', 'tests/data'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['engine/report/assets/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['tests/support/programs/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**', 'vitest.config.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.ts'], plugins: { layout: { rules: { floors } } }, rules: { 'layout/floors': 'error' } },
);

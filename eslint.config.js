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

const CHANGE =
  ':matches(AssignmentExpression, UpdateExpression, CallExpression[callee.property.name=/^(push|pop|shift|splice|add|set|delete)$/])';

/** One statement does one thing. */
const plain = {
  create(context) {
    const refuse = (message) => (node) => context.report({ node, message });
    const sorted = ({ elements }) =>
      String(elements.map((each) => each && context.sourceCode.getText(each)).sort());
    return {
      'SpreadElement > :matches(ObjectExpression, ArrayExpression)': refuse(
        'Write these entries out, with no spread.',
      ),
      'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]': refuse(
        'Declare each name by itself.',
      ),
      'AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]'(node) {
        if (sorted(node.left) !== sorted(node.right))
          refuse('Assign each by itself, unless this is a swap.')(node);
      },
      [CHANGE](node) {
        for (let part = node; part.parent && !/Function|Statement$/.test(part.type); part = part.parent)
          if (part.parent.test === part) refuse('Make this change before the condition.')(node);
      },
    };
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
  {
    ignores: ['tests/support/programs/**'],
    plugins: { style: { rules: { plain } } },
    rules: { 'style/plain': 'error' },
  },
);

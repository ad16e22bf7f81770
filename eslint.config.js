import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A folder imports only from the floors below its own. */
const FLOORS = [
  ['core'],
  ['generators', 'validator', 'checker', 'solutions'],
  ['pipeline', 'judge'],
  ['export', 'report', 'search', 'verify', 'library'],
  ['cli'],
];

const layering = FLOORS.flatMap((floor, level) =>
  floor.map((folder) => {
    const others = FLOORS.slice(level)
      .flat()
      .filter((other) => other !== folder);
    const regex = `^(\\.\\./)+(${[...others, 'bench', 'tests'].join('|')})/`;
    const message = `${folder}/ may import only from the floors below it; see docs/architecture.md.`;
    return {
      files: [`${folder}/**/*.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
        'no-restricted-syntax': [
          'error',
          { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`, message },
        ],
      },
    };
  }),
);

export default typescript.config(
  { ignores: ['dist', 'out', 'tests/data'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['report/assets/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['tests/programs/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**', 'vitest.config.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layering,
);

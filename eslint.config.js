import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';
import { noMixedMoney } from './scripts/lint-money.js';

/** Data flows one way, and so do imports: a folder may import only the ones listed for it. */
const CORE = ['i18n', 'statements', 'figures', 'methods'];
const DATA = [...CORE, 'readers', 'analysis', 'views', 'storage', 'samples'];
const MAY_IMPORT = {
  i18n: [],
  theme: [],
  statements: CORE.slice(0, 1),
  figures: CORE.slice(0, 2),
  methods: CORE.slice(0, 3),
  readers: CORE,
  analysis: CORE,
  views: [...CORE, 'analysis'],
  samples: CORE.slice(0, 2),
  storage: [...CORE, 'readers', 'analysis'],
  worker: [...DATA, 'worker'],
  exports: [...CORE, 'analysis', 'views', 'theme'],
  ui: [...DATA, 'theme', 'exports', 'worker'],
  screens: [...DATA, 'theme', 'exports', 'worker', 'ui'],
  app: [...DATA, 'theme', 'exports', 'worker', 'ui', 'screens'],
  cli: [...DATA, 'exports'],
};
const PORTABLE = [...CORE, 'readers', 'analysis', 'views', 'samples'];
const WITH_REACT = ['ui', 'screens', 'app'];
const FOLDERS = Object.keys(MAY_IMPORT);

const METHOD_IDS = readdirSync(new URL('src/methods', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
const MEASURE_ID = `/^(${METHOD_IDS.join('|')})\\./`;
const NAMED_BY_STRING = [
  `Literal[value=${MEASURE_ID}]`,
  `TemplateElement[value.raw=${MEASURE_ID}]`,
  'Literal[value=/^figure\\.\\w/]',
].map((selector) => ({ selector, message: 'Name a measure through methods/references.' }));

const DENSE = [
  ['VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]', 'One name to a declaration.'],
  ['AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]', 'One name to an assignment.'],
  ['SequenceExpression', 'One step to a statement.'],
].map(([selector, message]) => ({ selector, message }));

function layer(folder) {
  const others = FOLDERS.filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^@/(?!(${MAY_IMPORT[folder].join('|')})/)`,
      message: `${folder} may import only: ${MAY_IMPORT[folder].join(', ') || 'nothing'}.`,
    },
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'Import other layers through @/.' },
    folder === 'screens' && { regex: '^\\.\\./', message: 'Screens never import each other.' },
    folder !== 'cli' && { regex: '^node:', message: 'Only the command runs in Node.' },
    !WITH_REACT.includes(folder) && {
      regex: '^(react|recharts|zustand|@tanstack)',
      message: 'Only the page uses React.',
    },
    WITH_REACT.includes(folder) && {
      regex: '^@/(readers/|storage/(?!ids$)|worker/(?!(client|fill-in)$))',
      allowTypeImports: true,
      message: 'The worker owns the data: call its API.',
    },
  ];
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
      'no-restricted-syntax': ['error', ...DENSE, ...(folder === 'methods' ? [] : NAMED_BY_STRING)],
      'no-restricted-globals': [
        'error',
        ...(PORTABLE.includes(folder)
          ? ['window', 'document', 'navigator', 'location', 'indexedDB', 'process', 'fetch']
          : ['name']),
      ],
    },
  };
}

const OLD_BROWSER_CHECK = 'src/app/too-old.js';

export default typescript.config(
  { ignores: ['dist', 'build', 'public', 'test-results', '.stryker-tmp'] },
  js.configs.recommended,
  { ignores: [OLD_BROWSER_CHECK], extends: typescript.configs.recommended },
  {
    files: [OLD_BROWSER_CHECK],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: { window: 'readonly', document: 'readonly' } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['scripts/**'], languageOptions: { globals: { process: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { kondice: { rules: { 'no-mixed-money': noMixedMoney } } },
    rules: { 'kondice/no-mixed-money': 'error' },
  },
  // Old printouts and Office files make control characters this project's business.
  { rules: { 'no-control-regex': 'off' } },
  {
    rules: { 'no-nested-ternary': 'error', 'one-var': ['error', 'never'], 'no-restricted-syntax': ['error', ...DENSE] },
  },
  FOLDERS.map(layer),
);

// `kindling-ui/stylelint`: keeps raw colours out of stylesheets, so that themes reach everything.
const USE_A_TOKEN = 'Use a token, such as var(--ig-color-text).';

const HEX = /(?<!url\(['"]?[^)]*|['"][^'"]*)#[\da-f]{3,8}\b/i;
// A colour that is made from a token is fine, as in rgb(from var(--ig-color-text) r g b / 50%).
const COLOR_FUNCTION = /(?<![\w.-])(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch)\(\s*[\d.]/i;
const PALETTE_VARIABLE = /var\(\s*--ig-(primary|secondary|gray|surface|info|success|warn|error)-A?\d/;

const RULES = {
  'color-named': [
    'never',
    {
      ignore: ['inside-function'],
      ignoreProperties: ['/^(font|animation|grid|container)/'],
      message: (found) => `"${found}" is a raw colour. ${USE_A_TOKEN}`,
    },
  ],
  'declaration-property-value-disallowed-list': [
    // The arguments of palette() are where raw colours belong.
    {
      '/./': [HEX, COLOR_FUNCTION, PALETTE_VARIABLE].map(
        ({ source }) => new RegExp(`^(?![^]*palette\\()[^]*${source}`, 'i'),
      ),
    },
    { message: (_, found) => `"${found}" has a colour that does not follow the theme. ${USE_A_TOKEN}` },
  ],
  'selector-disallowed-list': [
    [/\.(theme-)?(dark|light)(-theme|-mode)?(?![\w-])/, /\[data-theme[\]=]/],
    { message: (found) => `"${found}" styles one scheme by hand. ${USE_A_TOKEN} It has a value for each scheme.` },
  ],
};

export default {
  rules: RULES,
  overrides: [
    { files: ['**/*.scss'], customSyntax: 'postcss-scss' },
    // The files that define the theme.
    {
      files: ['**/{,_}{theme,themes,tokens,*.tokens,kindling-theme}.{css,scss}'],
      rules: Object.fromEntries(Object.keys(RULES).map((name) => [name, null])),
    },
  ],
};

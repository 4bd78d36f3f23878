// `kindling-ui/stylelint`: keeps raw colours out of stylesheets, so that themes reach everything.
const message = (found) => `"${found}" is a raw colour. Use a token, such as var(--ig-color-text).`;

export default {
  rules: {
    'color-no-hex': [true, { message }],
    'color-named': ['never', { message }],
    'function-disallowed-list': [['/^(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch)$/i'], { message }],
  },
};

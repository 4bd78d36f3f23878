import { Options } from './options';

/** The text of a Sass theme that starts from the design system's own colours. */
export function customTheme({ designSystem, scheme }: Options): string {
  const schemes = scheme === 'both' ? ['light', 'dark'] : [scheme];
  const palettes = schemes.map(
    (name) => `$${name}-palette: palette(
  $primary: color($${name}-${designSystem}-palette, 'primary'),
  $secondary: color($${name}-${designSystem}-palette, 'secondary'),
  $gray: color($${name}-${designSystem}-palette, 'gray'),
  $surface: color($${name}-${designSystem}-palette, 'surface'),
);`,
  );
  const themeArguments = [
    ...schemes.map((name) => `$${name}-palette`),
    ...schemes.map((name) => `$${name}-${designSystem}-schema`),
  ];
  return `@use 'kindling-ui/theming' as *;

// Put your own colours here, such as $primary: #0b7a5c.
${palettes.join('\n')}

@include core();
@include typography($${designSystem}-typeface, $${designSystem}-type-scale);
@include ${scheme === 'both' ? 'adaptive-theme' : 'theme'}(${themeArguments.join(', ')});
`;
}
